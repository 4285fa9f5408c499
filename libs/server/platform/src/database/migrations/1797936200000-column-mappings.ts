import type { MigrationInterface, QueryRunner } from 'typeorm';

export class ColumnMappings1797936200000 implements MigrationInterface {
  readonly name = 'ColumnMappings1797936200000';

  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE column_mapping (
        country text NOT NULL,
        headers_key text NOT NULL,
        headers json NOT NULL,
        columns json NOT NULL,
        saved_at timestamptz NOT NULL,
        PRIMARY KEY (country, headers_key)
      )
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP TABLE column_mapping');
  }
}
