import type { MigrationInterface, QueryRunner } from 'typeorm';

/** A job that has used up its attempts stays in the table, with the error of the last one. */
export class FailedJobs1797921000000 implements MigrationInterface {
  readonly name = 'FailedJobs1797921000000';

  async up(runner: QueryRunner): Promise<void> {
    await runner.query('ALTER TABLE job ADD failed_at timestamptz, ADD error text');
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(
      'DELETE FROM job WHERE failed_at IS NOT NULL; ALTER TABLE job DROP failed_at, DROP error',
    );
  }
}
