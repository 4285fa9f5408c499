import type { MigrationInterface, QueryRunner } from 'typeorm';

/** Erasing an account may take its name off revisions, and nothing else. Its harvest sources wait for a new owner. */
export class Erasure1797910000000 implements MigrationInterface {
  readonly name = 'Erasure1797910000000';

  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE OR REPLACE TRIGGER append_only
        BEFORE UPDATE OF record_kind, record_id, version, action, record, created_at, import_run_id OR DELETE ON revision
        FOR EACH STATEMENT EXECUTE FUNCTION refuse_change();
      CREATE TRIGGER only_erasure BEFORE UPDATE OF author, source ON revision FOR EACH ROW
        WHEN (NEW.author NOT IN (OLD.author, 'erased') OR NEW.source NOT IN (OLD.source, 'review'))
        EXECUTE FUNCTION refuse_change();
      ALTER TABLE harvest_source DROP CONSTRAINT harvest_source_account_id_fkey;
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`
      ALTER TABLE harvest_source ADD FOREIGN KEY (account_id) REFERENCES account NOT VALID;
      DROP TRIGGER only_erasure ON revision;
      CREATE OR REPLACE TRIGGER append_only BEFORE UPDATE OR DELETE ON revision
        FOR EACH STATEMENT EXECUTE FUNCTION refuse_change();
    `);
  }
}
