import type { MigrationInterface, QueryRunner } from 'typeorm';

/** The authenticator app of an account, with its recovery codes. */
export class SecondFactor1797937000000 implements MigrationInterface {
  readonly name = 'SecondFactor1797937000000';

  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE second_factor (
        account_id text PRIMARY KEY REFERENCES account,
        sealed_key text NOT NULL,
        confirmed_at timestamptz,
        last_step integer NOT NULL,
        recovery_digests text[] NOT NULL
      )`);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP TABLE second_factor');
  }
}
