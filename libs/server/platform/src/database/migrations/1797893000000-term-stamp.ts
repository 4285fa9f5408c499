import type { MigrationInterface, QueryRunner } from 'typeorm';

/** Every process keeps the terms' labels, and this stamp tells it when to read them again. */
export class TermStamp1797893000000 implements MigrationInterface {
  readonly name = 'TermStamp1797893000000';

  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE FUNCTION stamp_terms() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN
        INSERT INTO setting VALUES ('terms', to_jsonb(pg_current_xact_id()::text))
        ON CONFLICT (key) DO UPDATE SET value = excluded.value WHERE setting.value <> excluded.value;
        RETURN NULL;
      END $$;
      CREATE TRIGGER stamp AFTER INSERT OR UPDATE OR DELETE ON term FOR EACH ROW EXECUTE FUNCTION stamp_terms();
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP FUNCTION stamp_terms CASCADE');
  }
}
