import type { MigrationInterface, QueryRunner } from 'typeorm';

/** Records what became of a mail, and when a pair was marked as distinct. */
export class Deliveries1797934000000 implements MigrationInterface {
  readonly name = 'Deliveries1797934000000';

  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE delivery (
        id text COLLATE "C" PRIMARY KEY,
        about_id text COLLATE "C" NOT NULL,
        recipient text NOT NULL,
        queued_at timestamptz NOT NULL DEFAULT now(),
        sent_at timestamptz
      );
      CREATE INDEX ON delivery (about_id);

      ALTER TABLE distinct_pair ADD created_at timestamptz NOT NULL DEFAULT now();
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP TABLE delivery; ALTER TABLE distinct_pair DROP created_at');
  }
}
