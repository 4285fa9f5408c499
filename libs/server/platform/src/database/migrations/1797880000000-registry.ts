import type { MigrationInterface, QueryRunner } from 'typeorm';

export class Registry1797880000000 implements MigrationInterface {
  readonly name = 'Registry1797880000000';

  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      ALTER TABLE institution ADD imported jsonb;
      ALTER TABLE description ADD imported jsonb;
      ALTER TABLE authority ADD imported jsonb;
      CREATE INDEX ON description ((record->>'parentId'));
      CREATE INDEX ON description ((record->>'holderId'));
      CREATE INDEX ON authority USING gin ((record->'scopes'));

      CREATE TABLE account (
        id text COLLATE "C" PRIMARY KEY,
        email text NOT NULL UNIQUE,
        name text,
        lang text NOT NULL,
        role text NOT NULL,
        countries text[] NOT NULL,
        regions text[] NOT NULL,
        institution_ids text[] NOT NULL,
        active boolean NOT NULL,
        accepted boolean NOT NULL,
        password_hash text
      );

      CREATE TABLE credential (
        id text COLLATE "C" PRIMARY KEY,
        digest text NOT NULL UNIQUE,
        kind text NOT NULL,
        account_id text COLLATE "C" NOT NULL REFERENCES account,
        label text NOT NULL,
        created_at timestamptz NOT NULL DEFAULT now(),
        expires_at timestamptz
      );
      CREATE INDEX ON credential (account_id);

      CREATE TABLE link (
        digest text PRIMARY KEY,
        purpose text NOT NULL,
        subject text NOT NULL,
        expires_at timestamptz NOT NULL
      );
      CREATE INDEX ON link (subject);

      CREATE TABLE rate_limit (key text PRIMARY KEY, hits integer NOT NULL, expires_at timestamptz NOT NULL);
      CREATE INDEX ON rate_limit (expires_at);
      CREATE TABLE setting (key text PRIMARY KEY, value jsonb NOT NULL);

      CREATE TABLE job (
        id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
        name text NOT NULL,
        payload jsonb NOT NULL,
        attempts integer NOT NULL DEFAULT 0,
        run_at timestamptz NOT NULL DEFAULT now()
      );
      CREATE INDEX ON job (run_at);

      CREATE TABLE draft (
        account_id text COLLATE "C" NOT NULL REFERENCES account,
        record_id text COLLATE "C" NOT NULL,
        content jsonb NOT NULL,
        PRIMARY KEY (account_id, record_id)
      );

      CREATE TABLE review_rule (scope text NOT NULL, value text NOT NULL, review boolean NOT NULL, PRIMARY KEY (scope, value));

      CREATE TABLE proposal (
        id text COLLATE "C" PRIMARY KEY,
        type text NOT NULL,
        state text NOT NULL DEFAULT 'open',
        kind text NOT NULL,
        record_id text COLLATE "C" NOT NULL,
        account_id text COLLATE "C" REFERENCES account,
        sender jsonb NOT NULL,
        message text,
        edit jsonb,
        comment text,
        decided_by text,
        created_at timestamptz NOT NULL DEFAULT now()
      );
      CREATE INDEX ON proposal (record_id);
      CREATE INDEX ON proposal (state, created_at);
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`
      DROP TABLE proposal, review_rule, draft, job, setting, rate_limit, link, credential, account;
      DROP INDEX description_expr_idx, description_expr_idx1, authority_expr_idx;
      ALTER TABLE institution DROP imported;
      ALTER TABLE description DROP imported;
      ALTER TABLE authority DROP imported;
    `);
  }
}
