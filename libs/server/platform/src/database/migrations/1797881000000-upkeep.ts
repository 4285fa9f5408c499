import type { MigrationInterface, QueryRunner } from 'typeorm';

export class Upkeep1797881000000 implements MigrationInterface {
  readonly name = 'Upkeep1797881000000';

  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      ALTER TABLE import_run
        ADD sample boolean NOT NULL DEFAULT false,
        ADD undoes integer UNIQUE REFERENCES import_run;
      UPDATE import_run SET sample = true WHERE id IN (
        SELECT import_run_id FROM revision JOIN (
          SELECT id, version FROM institution WHERE sample UNION ALL
          SELECT id, version FROM description WHERE sample UNION ALL
          SELECT id, version FROM authority WHERE sample
        ) samples ON samples.id = record_id AND samples.version = revision.version
      );
      CREATE INDEX revision_by_import ON revision (import_run_id, source);

      ALTER TABLE record_key ADD import_run_id integer
        DEFAULT nullif(current_setting('metroon.import_run', true), '')::integer;
      CREATE INDEX ON record_key (import_run_id) WHERE origin <> 'record';

      CREATE INDEX description_tops ON description (id) WHERE root_id = id;
      CREATE INDEX description_outdated ON description (id) WHERE record @? 'strict $.**.outdated[0]';

      CREATE TABLE upload (
        id text COLLATE "C" PRIMARY KEY,
        account_id text COLLATE "C" NOT NULL,
        name text NOT NULL,
        content bytea NOT NULL,
        created_at timestamptz NOT NULL DEFAULT now(),
        state text NOT NULL DEFAULT 'uploaded',
        settings json NOT NULL DEFAULT '{}',
        progress json,
        result json
      );

      CREATE TABLE reminder (
        institution_id text COLLATE "C" PRIMARY KEY REFERENCES institution,
        mailed_at timestamptz NOT NULL
      );
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`
      DROP TABLE reminder, upload;
      DROP INDEX description_outdated, description_tops, revision_by_import;
      ALTER TABLE record_key DROP import_run_id;
      ALTER TABLE import_run DROP undoes, DROP sample;
    `);
  }
}
