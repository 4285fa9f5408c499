import type { MigrationInterface, QueryRunner } from 'typeorm';

/** Drops derived columns that publishing wrote and no query read. */
export class UnreadColumns1797920000000 implements MigrationInterface {
  readonly name = 'UnreadColumns1797920000000';

  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      ALTER TABLE institution_index DROP names, DROP regions, DROP types, DROP placed;
      ALTER TABLE published_description DROP level;
      ALTER TABLE search_entry DROP changed_at;
    `);
  }

  down(): Promise<void> {
    return Promise.reject(
      new Error('The dropped columns cannot be filled from SQL alone. Restore a backup.'),
    );
  }
}
