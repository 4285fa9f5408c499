import type { MigrationInterface, QueryRunner } from 'typeorm';

export class HarvestedSample1797935000000 implements MigrationInterface {
  readonly name = 'HarvestedSample1797935000000';

  async up(runner: QueryRunner): Promise<void> {
    await runner.query('ALTER TABLE harvested_record ADD sample boolean NOT NULL DEFAULT false');
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('ALTER TABLE harvested_record DROP sample');
  }
}
