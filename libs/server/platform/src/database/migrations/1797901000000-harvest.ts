import type { MigrationInterface, QueryRunner } from 'typeorm';

export class Harvest1797901000000 implements MigrationInterface {
  readonly name = 'Harvest1797901000000';

  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE harvest_source (
        id text COLLATE "C" PRIMARY KEY,
        account_id text COLLATE "C" NOT NULL REFERENCES account,
        settings jsonb NOT NULL,
        api_key text,
        marks jsonb NOT NULL DEFAULT '{}',
        next_run_at timestamptz,
        removed boolean NOT NULL DEFAULT false
      );

      CREATE TABLE harvest_run (
        id integer GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
        source_id text COLLATE "C" NOT NULL REFERENCES harvest_source,
        started_at timestamptz NOT NULL DEFAULT now(),
        state text NOT NULL DEFAULT 'running',
        progress json NOT NULL
      );
      CREATE INDEX ON harvest_run (source_id, id);
      CREATE UNIQUE INDEX ON harvest_run (source_id) WHERE state = 'running';

      CREATE TABLE harvested_record (
        source_id text COLLATE "C" NOT NULL REFERENCES harvest_source,
        oai_id text COLLATE "C" NOT NULL,
        prefix text NOT NULL,
        digest text,
        kind text,
        record_id text COLLATE "C",
        owned boolean NOT NULL,
        deleted boolean NOT NULL,
        stated json,
        proposal_id text COLLATE "C",
        held_xml text,
        listed_in_run integer,
        PRIMARY KEY (source_id, oai_id)
      );
      CREATE INDEX ON harvested_record (record_id);
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP TABLE harvested_record, harvest_run, harvest_source');
  }
}
