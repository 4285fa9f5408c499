import type { MigrationInterface, QueryRunner } from 'typeorm';

/** Entries without words are filled from the published records when a server starts. */
export class Search1797890000000 implements MigrationInterface {
  readonly name = 'Search1797890000000';

  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE search_entry (
        id text COLLATE "C" PRIMARY KEY,
        kind text NOT NULL,
        change bigserial UNIQUE,
        changed_at timestamptz NOT NULL DEFAULT clock_timestamp(),
        version integer NOT NULL,
        withdrawn boolean NOT NULL DEFAULT false,
        facts json,
        words text
      );
      CREATE INDEX ON search_entry (kind) WHERE words IS NULL;

      INSERT INTO search_entry (id, kind, version, changed_at)
      SELECT id, 'institution', version, coalesce(revised_at, created_at) FROM published_institution
      UNION ALL SELECT id, 'authority', version, coalesce(revised_at, created_at) FROM published_authority
      UNION ALL SELECT id, 'description', version, coalesce(revised_at, created_at) FROM published_description;

      DROP TABLE pin, visit_site, timetable;
      ALTER TABLE institution_index DROP words;
      ALTER TABLE published_authority DROP words, DROP name_words;
      ALTER TABLE published_description DROP words;
    `);
  }

  down(): Promise<void> {
    return Promise.reject(new Error('The earlier indexes cannot be made from SQL alone. Restore a backup.'));
  }
}
