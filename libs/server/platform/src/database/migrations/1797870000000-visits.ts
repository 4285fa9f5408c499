import type { MigrationInterface, QueryRunner } from 'typeorm';

export class Visits1797870000000 implements MigrationInterface {
  readonly name = 'Visits1797870000000';

  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE timetable (
        key text COLLATE "C" PRIMARY KEY,
        definition jsonb NOT NULL
      );

      CREATE TABLE visit_site (
        institution_id text COLLATE "C" NOT NULL REFERENCES published_institution ON DELETE CASCADE,
        site integer NOT NULL,
        pin integer,
        timetable text COLLATE "C",
        services text[] COLLATE "C" NOT NULL,
        PRIMARY KEY (institution_id, site)
      );
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP TABLE visit_site, timetable');
  }
}
