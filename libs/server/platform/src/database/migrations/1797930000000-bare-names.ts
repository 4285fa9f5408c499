import type { MigrationInterface, QueryRunner } from 'typeorm';

const IS_BARE = `record ? 'toComplete' AND record->'relations' = '[]'`;

const NAMED = `
  CREATE TEMPORARY TABLE named AS
  SELECT unnest(first_creator_ids) AS id FROM published_description
  UNION SELECT holder_id FROM published_description WHERE holder_id IS NOT NULL;
  ANALYZE named;`;

/**
 * The editor made creators from a typed name without marking them, and any save at the desk took the mark from an
 * imported one. A creator gets the mark if it began in one of those ways, has only been saved at the desk since,
 * and still says nothing but its name and type. An identifier that someone gave it counts as saying more.
 */
const MARKING = `
  CREATE TEMPORARY TABLE marked AS
  SELECT id, first.record ? 'toComplete' AS was_imported
  FROM authority stored JOIN revision first ON first.record_id = id AND first.version = 1
  WHERE published_version = stored.version AND NOT sample AND NOT stored.record ? 'toComplete'
    AND stored.record->'relations' = '[]' AND jsonb_array_length(stored.record->'authorisedNames') = 1
    AND (stored.record->'authorisedNames'->0) - 'name' = '{}'
    AND stored.record - '{authorisedNames,entityType}'::text[] = first.record - '{authorisedNames,entityType,toComplete}'::text[]
    AND (first.record ? 'toComplete' OR (
      first.source ~ '^(editor|review)' AND first.record->>'identifierScheme' = 'minted' AND NOT EXISTS (
        SELECT FROM jsonb_each(first.record)
        WHERE key NOT IN ('authorisedNames', 'identifier', 'identifierScheme', 'scopes') AND value <> '[]'
      )
    ))
    AND NOT EXISTS (
      SELECT FROM revision
      WHERE record_id = id AND source !~ '^(editor|review|restore)' AND NOT revision.record ? 'toComplete'
    );

  UPDATE authority SET version = version + 1, published_version = version + 1, record = record || '{"toComplete": true}',
    imported = CASE WHEN was_imported THEN imported END
  FROM marked WHERE marked.id = authority.id;
  INSERT INTO revision (record_kind, record_id, version, action, record, author, source)
  SELECT 'authority', id, version, CASE WHEN id IN (SELECT id FROM named) THEN 'publish' ELSE 'withdraw' END, record, 'Metroon', 'upgrade'
  FROM authority JOIN marked USING (id);
  UPDATE published_authority SET version = version + 1, record = record || '{"toComplete": true}' WHERE id IN (SELECT id FROM marked);
  UPDATE search_entry SET version = version + 1, facts = (facts::jsonb || '{"bare": true}')::json, change = DEFAULT
  WHERE id IN (SELECT id FROM marked);
  INSERT INTO touched_item SELECT unnest(ARRAY[id, '']) FROM marked ON CONFLICT DO NOTHING;`;

/** The triggers on the published tables tell harvesters of each deletion. */
const withdrawing = (kind: string): string => `
  WITH withdrawn AS (
    DELETE FROM published_${kind} shown
    WHERE ${IS_BARE} AND NOT EXISTS (SELECT FROM named WHERE named.id = shown.id) RETURNING id
  ), unlisted AS (
    UPDATE search_entry SET withdrawn = true, words = '', change = DEFAULT WHERE id IN (SELECT id FROM withdrawn)
  )
  UPDATE ${kind} SET published_version = NULL WHERE id IN (SELECT id FROM withdrawn);`;

const missing = (kind: string): string =>
  `SELECT id FROM ${kind} JOIN named USING (id) WHERE published_version IS NULL AND NOT removed AND ${IS_BARE}`;

/** Public rows cannot be made in SQL, so `BareNamePublisher` makes these at the next start. */
const LISTING = `
  INSERT INTO setting (key, value)
  SELECT 'names-to-publish', jsonb_agg(id) FROM (${missing('authority')} UNION ALL ${missing('institution')}) hidden
  HAVING count(*) > 0;`;

/** Makes the bare names of creators and holders public exactly where a public unit names them. */
export class BareNames1797930000000 implements MigrationInterface {
  readonly name = 'BareNames1797930000000';

  async up(runner: QueryRunner): Promise<void> {
    await runner.query(NAMED + MARKING + withdrawing('authority') + withdrawing('institution') + LISTING);
    await runner.query('DROP TABLE named, marked');
  }

  down(): Promise<void> {
    return Promise.reject(new Error('Withdrawn names cannot be published from SQL alone. Restore a backup.'));
  }
}
