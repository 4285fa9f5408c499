import type { MigrationInterface, QueryRunner } from 'typeorm';

/**
 * Lets the import of a list find the minimal holders, and the units that wait for a better holder. The search for
 * duplicates starts afresh, because it now also compares rephrased names.
 */
export class UnsettledHolders1797936000000 implements MigrationInterface {
  readonly name = 'UnsettledHolders1797936000000';

  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE INDEX institution_minimal ON institution (id) WHERE record ? 'toComplete' AND NOT removed;
      CREATE INDEX description_unsettled ON description ((record->>'holderId'))
        WHERE record->'source' ? 'holderSigns' AND NOT removed;
      DELETE FROM likely_pair;
      DELETE FROM duplicate_block;
      DELETE FROM duplicate_candidate;
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP INDEX institution_minimal, description_unsettled');
  }
}
