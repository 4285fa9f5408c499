import type { MigrationInterface, QueryRunner } from 'typeorm';

export class DeskLines1797892000000 implements MigrationInterface {
  readonly name = 'DeskLines1797892000000';

  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE desk_line (
        id text COLLATE "C" PRIMARY KEY,
        version integer NOT NULL,
        name text NOT NULL,
        names jsonb NOT NULL,
        words text NOT NULL
      );
      CREATE INDEX description_removed ON description (root_id) WHERE removed;
      CREATE INDEX authority_removed ON authority (id) WHERE removed;
      CREATE INDEX published_description_roots ON published_description (id) WHERE root_id = id;
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`
      DROP INDEX published_description_roots, authority_removed, description_removed;
      DROP TABLE desk_line;
    `);
  }
}
