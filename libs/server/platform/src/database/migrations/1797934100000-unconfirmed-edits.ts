import type { MigrationInterface, QueryRunner } from 'typeorm';

/** An edit whose record has the `confirmedOn` of the version that it started from, or none. */
const undated = (edit: string): string =>
  `CASE WHEN ${edit}#>'{base,confirmedOn}' IS NULL THEN ${edit} #- '{record,confirmedOn}'
   ELSE jsonb_set(${edit}, '{record,confirmedOn}', ${edit}#>'{base,confirmedOn}') END`;

/**
 * Every save used to set `confirmedOn`. This takes that date out of proposals and drafts, where it would show
 * as the sender's change and clash with a real confirmation.
 */
export class UnconfirmedEdits1797934100000 implements MigrationInterface {
  readonly name = 'UnconfirmedEdits1797934100000';

  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      UPDATE proposal SET edit = ${undated('edit')}
      WHERE edit#>'{record,confirmedOn}' IS NOT NULL AND edit->'harvest' IS NULL;
      UPDATE draft SET content = ${undated('content')} WHERE content#>'{record,confirmedOn}' IS NOT NULL;
    `);
  }

  async down(): Promise<void> {
    // The dates meant nothing, so they are not put back.
  }
}
