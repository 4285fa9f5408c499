import type { MigrationInterface, QueryRunner } from 'typeorm';

export class Council1797882000000 implements MigrationInterface {
  readonly name = 'Council1797882000000';

  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE site (
        single boolean PRIMARY KEY DEFAULT true CHECK (single),
        profile jsonb,
        logo bytea,
        logo_digest text
      );

      CREATE TABLE identifier_pattern (
        country text COLLATE "C" PRIMARY KEY,
        template text NOT NULL
      );

      CREATE TABLE distinct_pair (
        first_id text COLLATE "C" NOT NULL,
        second_id text COLLATE "C" NOT NULL,
        PRIMARY KEY (first_id, second_id)
      );

      CREATE TABLE record_merge (
        id integer GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
        kind text NOT NULL,
        kept_id text COLLATE "C" NOT NULL,
        merged_id text COLLATE "C" NOT NULL,
        effects jsonb NOT NULL,
        created_at timestamptz NOT NULL DEFAULT now()
      );
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP TABLE record_merge, distinct_pair, identifier_pattern, site');
  }
}
