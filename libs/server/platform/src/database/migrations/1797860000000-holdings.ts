import type { MigrationInterface, QueryRunner } from 'typeorm';

export class Holdings1797860000000 implements MigrationInterface {
  readonly name = 'Holdings1797860000000';

  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE authority (LIKE institution INCLUDING ALL);
      CREATE TABLE description (LIKE institution INCLUDING ALL);
      ALTER TABLE description ADD root_id text COLLATE "C" GENERATED ALWAYS AS (record->>'rootId') STORED;
      CREATE INDEX ON description (root_id);

      CREATE TABLE published_authority (
        id text COLLATE "C" PRIMARY KEY REFERENCES authority,
        version integer NOT NULL,
        record jsonb NOT NULL,
        sample boolean NOT NULL,
        name text NOT NULL,
        names jsonb NOT NULL,
        entity_type text,
        keys text[] COLLATE "C" NOT NULL,
        related_keys text[] COLLATE "C" NOT NULL,
        name_words tsvector NOT NULL,
        words tsvector NOT NULL,
        created_at timestamptz NOT NULL,
        revised_at timestamptz
      );
      CREATE INDEX ON published_authority USING gin (keys);
      CREATE INDEX ON published_authority USING gin (related_keys);
      CREATE INDEX ON published_authority USING gin (name_words);
      CREATE INDEX ON published_authority USING gin (words);

      CREATE TABLE published_description (
        id text COLLATE "C" PRIMARY KEY REFERENCES description,
        version integer NOT NULL,
        record jsonb NOT NULL,
        sample boolean NOT NULL,
        name text NOT NULL,
        names jsonb NOT NULL,
        root_id text COLLATE "C" NOT NULL,
        parent_id text COLLATE "C",
        depth integer NOT NULL,
        rank integer NOT NULL,
        child_count integer NOT NULL,
        local_code text,
        level text,
        holder_id text COLLATE "C",
        first_at_holder boolean NOT NULL,
        creator_ids text[] COLLATE "C" NOT NULL,
        first_creator_ids text[] COLLATE "C" NOT NULL,
        period int4range,
        words tsvector NOT NULL,
        digest text NOT NULL,
        created_at timestamptz NOT NULL,
        revised_at timestamptz
      );
      CREATE INDEX ON published_description (root_id);
      CREATE INDEX ON published_description (parent_id, rank);
      CREATE INDEX ON published_description (holder_id, first_at_holder);
      CREATE INDEX ON published_description USING gin (creator_ids);
      CREATE INDEX ON published_description USING gin (first_creator_ids);
      CREATE INDEX ON published_description USING gin (words);
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP TABLE published_description, published_authority, description, authority');
  }
}
