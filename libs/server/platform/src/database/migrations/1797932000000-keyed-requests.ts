import type { MigrationInterface, QueryRunner } from 'typeorm';

/** Requests that came with an `Idempotency-Key`, and their answers. */
export class KeyedRequests1797932000000 implements MigrationInterface {
  readonly name = 'KeyedRequests1797932000000';

  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE keyed_request (
        id text COLLATE "C" PRIMARY KEY,
        fingerprint text NOT NULL,
        answer bytea,
        expires_at timestamptz NOT NULL
      );
      CREATE INDEX ON keyed_request (expires_at)`);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP TABLE keyed_request');
  }
}
