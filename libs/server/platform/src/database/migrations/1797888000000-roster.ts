import type { MigrationInterface, QueryRunner } from 'typeorm';

export class Roster1797888000000 implements MigrationInterface {
  readonly name = 'Roster1797888000000';

  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE roster (
        id text COLLATE "C" PRIMARY KEY,
        version integer NOT NULL,
        removed boolean NOT NULL,
        sample boolean NOT NULL,
        countries text[] NOT NULL,
        regions text[] NOT NULL,
        maintains text[] NOT NULL,
        name text NOT NULL,
        names jsonb NOT NULL,
        words text NOT NULL,
        lists text[] NOT NULL,
        confirmed_on text COLLATE "C" NOT NULL,
        profile jsonb NOT NULL
      );

      CREATE TABLE duplicate_candidate (
        id text COLLATE "C" PRIMARY KEY,
        kind text NOT NULL,
        version integer NOT NULL,
        place text COLLATE "C" NOT NULL,
        compared boolean NOT NULL,
        candidate json
      );
      CREATE INDEX ON duplicate_candidate (kind, place) WHERE NOT compared;

      CREATE TABLE duplicate_block (
        key uuid NOT NULL,
        place text COLLATE "C" NOT NULL,
        id text COLLATE "C" NOT NULL,
        PRIMARY KEY (key, place, id)
      );
      CREATE INDEX ON duplicate_block (id);

      CREATE TABLE likely_pair (
        first_id text COLLATE "C" NOT NULL,
        second_id text COLLATE "C" NOT NULL,
        signs text[] NOT NULL,
        PRIMARY KEY (first_id, second_id)
      );
      CREATE INDEX ON likely_pair (second_id);
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP TABLE likely_pair, duplicate_block, duplicate_candidate, roster');
  }
}
