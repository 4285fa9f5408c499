import type { MigrationInterface, QueryRunner } from 'typeorm';

export class Institutions1797850000000 implements MigrationInterface {
  readonly name = 'Institutions1797850000000';

  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE import_run (
        id integer GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
        started_at timestamptz NOT NULL DEFAULT now(),
        paths text[] NOT NULL,
        source_name text
      );

      CREATE TABLE institution (
        id text COLLATE "C" PRIMARY KEY,
        version integer NOT NULL,
        record jsonb NOT NULL,
        published_version integer,
        first_published_at timestamptz,
        sample boolean NOT NULL,
        removed boolean NOT NULL DEFAULT false
      );

      CREATE TABLE revision (
        record_kind text NOT NULL,
        record_id text COLLATE "C" NOT NULL,
        version integer NOT NULL,
        action text NOT NULL,
        record jsonb NOT NULL,
        created_at timestamptz NOT NULL DEFAULT now(),
        author text NOT NULL,
        source text NOT NULL,
        import_run_id integer REFERENCES import_run,
        PRIMARY KEY (record_id, version)
      );
      CREATE FUNCTION refuse_change() RETURNS trigger LANGUAGE plpgsql AS $$
        BEGIN RAISE EXCEPTION '% is append-only', TG_TABLE_NAME; END
      $$;
      CREATE TRIGGER append_only BEFORE UPDATE OR DELETE ON revision
        FOR EACH STATEMENT EXECUTE FUNCTION refuse_change();

      CREATE TABLE record_key (
        key text COLLATE "C" NOT NULL,
        record_id text COLLATE "C" NOT NULL,
        origin text COLLATE "C" NOT NULL,
        PRIMARY KEY (key, record_id, origin)
      );
      CREATE INDEX ON record_key (record_id);

      CREATE TABLE term (
        vocabulary text NOT NULL,
        code text COLLATE "C" NOT NULL,
        label jsonb NOT NULL,
        PRIMARY KEY (vocabulary, code)
      );

      CREATE TABLE published_institution (
        id text COLLATE "C" PRIMARY KEY REFERENCES institution,
        version integer NOT NULL,
        record jsonb NOT NULL,
        sample boolean NOT NULL,
        created_at timestamptz NOT NULL,
        revised_at timestamptz
      );
      CREATE INDEX ON published_institution (id) WHERE sample;

      CREATE TABLE institution_index (
        id text COLLATE "C" PRIMARY KEY REFERENCES published_institution ON DELETE CASCADE,
        name text NOT NULL,
        names jsonb NOT NULL,
        countries text[] COLLATE "C" NOT NULL,
        regions text[] COLLATE "C" NOT NULL,
        types text[] COLLATE "C" NOT NULL,
        related_ids text[] COLLATE "C" NOT NULL,
        placed boolean NOT NULL,
        words tsvector NOT NULL
      );
      CREATE INDEX ON institution_index USING gin (words);
      CREATE INDEX ON institution_index USING gin (related_ids);

      CREATE TABLE pin (
        institution_id text COLLATE "C" NOT NULL REFERENCES published_institution ON DELETE CASCADE,
        site integer NOT NULL,
        latitude double precision NOT NULL,
        longitude double precision NOT NULL,
        x double precision NOT NULL,
        y double precision NOT NULL,
        approximate boolean NOT NULL,
        PRIMARY KEY (institution_id, site)
      );
      CREATE INDEX ON pin (latitude, longitude);
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`
      DROP TABLE pin, institution_index, published_institution, term, record_key, revision, institution, import_run;
      DROP FUNCTION refuse_change;
    `);
  }
}
