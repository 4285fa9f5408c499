import type { MigrationInterface, QueryRunner } from 'typeorm';

/** A site whose region is only the letters that end its address, in a country whose addresses name no region so. */
const isMisread = (record: string): string => `coalesce(
  site->'region'->'texts'->>(site->'region'->>'original') =
    substring(site->'street'->'texts'->>(site->'street'->>'original') FROM '[ ,]([A-Z]{2,3})$')
  AND coalesce(site->>'country', ${record}->>'country') NOT IN ('US', 'CA', 'AU', 'BR', 'IT', 'MX', 'CH', 'IN'), false)`;

const hasMisread = (record: string): string =>
  `EXISTS (SELECT FROM jsonb_array_elements(${record}->'sites') AS site WHERE ${isMisread(record)})`;

const mend = (table: string, column: string): string => {
  const record = `${column}::jsonb`;
  return `UPDATE ${table} SET ${column} = jsonb_set(${record}, '{sites}', (
      SELECT jsonb_agg(CASE WHEN ${isMisread(record)} THEN site - 'region' ELSE site END ORDER BY place)
      FROM jsonb_array_elements(${record}->'sites') WITH ORDINALITY AS sites (site, place)
    )) WHERE ${hasMisread(record)}`;
};

/** Removes the regions that imports made of postal marks, such as the "SP" of "75350 Paris 07 SP". */
export class PostalMarks1797936100000 implements MigrationInterface {
  readonly name = 'PostalMarks1797936100000';

  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      DELETE FROM roster WHERE id IN (SELECT id FROM institution WHERE ${hasMisread('record')});
      UPDATE search_entry SET words = NULL
        WHERE id IN (SELECT id FROM published_institution WHERE ${hasMisread('record::jsonb')});
      ${mend('institution', 'record')};
      ${mend('institution', 'imported')};
      ${mend('published_institution', 'record')};
    `);
  }

  /** The false regions are not brought back. */
  down(): Promise<void> {
    return Promise.resolve();
  }
}
