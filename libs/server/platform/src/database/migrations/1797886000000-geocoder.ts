import type { MigrationInterface, QueryRunner } from 'typeorm';

export class Geocoder1797886000000 implements MigrationInterface {
  readonly name = 'Geocoder1797886000000';

  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE geocoder_answer (
        key text PRIMARY KEY,
        places json NOT NULL,
        answered_at timestamptz NOT NULL DEFAULT now()
      );
      CREATE TABLE geocoder_turn (
        one boolean PRIMARY KEY DEFAULT true CHECK (one),
        free_at timestamptz NOT NULL
      );
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP TABLE geocoder_answer, geocoder_turn');
  }
}
