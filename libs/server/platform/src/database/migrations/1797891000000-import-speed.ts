import type { MigrationInterface, QueryRunner } from 'typeorm';

/** No query compares these as a whole, and sorting samples of them took most of the time of ANALYZE. */
const BULKY_COLUMNS = {
  institution: ['record', 'imported'],
  authority: ['record', 'imported'],
  description: ['record', 'imported'],
  revision: ['record'],
  published_institution: ['record'],
  institution_index: ['names'],
  search_entry: ['words'],
  published_authority: ['record', 'names'],
  published_description: ['record', 'names', 'digest'],
};

function statisticsSql(target: number): string {
  return Object.entries(BULKY_COLUMNS)
    .flatMap(([table, columns]) =>
      columns.map((name) => `ALTER TABLE ${table} ALTER ${name} SET STATISTICS ${target};`),
    )
    .join('\n');
}

export class ImportSpeed1797891000000 implements MigrationInterface {
  readonly name = 'ImportSpeed1797891000000';

  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE INDEX description_creators ON description
        USING gin (jsonb_path_query_array(record, '$.creators[*].authorityId')) WITH (fastupdate = off)
        WHERE record->'creators' <> '[]';
      CREATE INDEX institution_removed ON institution (id) WHERE removed;
      ${statisticsSql(0)}
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`DROP INDEX description_creators, institution_removed; ${statisticsSql(-1)}`);
  }
}
