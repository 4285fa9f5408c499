import { sqlAt } from '../support/postgres.ts';

const KINDS = ['institution', 'description', 'authority'];

/** Each gives the ids that break a rule. They hold where no published unit lies below an unpublished one. */
const RULES = {
  'latest version is not its last revision': (kind) => `SELECT id FROM ${kind} one WHERE NOT EXISTS (
    SELECT FROM revision WHERE (record_id, version, record) = (one.id, one.version, one.record))`,
  'revisions are missing or left over': (kind) => `SELECT coalesce(id, record_id) FROM ${kind} FULL JOIN (
      SELECT record_id, count(*) FROM revision WHERE record_kind = '${kind}' GROUP BY 1) made ON record_id = id
    WHERE version IS DISTINCT FROM count`,
  'published row is of another version': (kind) => `SELECT id FROM ${kind}
    FULL JOIN published_${kind} shown USING (id) WHERE published_version IS DISTINCT FROM shown.version`,
  'search entry is of another version': (kind) => `SELECT id FROM published_${kind} shown
    FULL JOIN (SELECT * FROM search_entry WHERE kind = '${kind}' AND NOT withdrawn) entry USING (id)
    WHERE shown.version IS DISTINCT FROM entry.version`,
  'keys are missing': (kind) => `SELECT id FROM ${kind}
    WHERE NOT removed AND record->>'parentId' IS NULL AND id NOT IN (SELECT record_id FROM record_key)`,
};

const QUERIES = [
  ...Object.entries(RULES).flatMap(([rule, sql]) => KINDS.map((kind) => [`${kind}: ${rule}`, sql(kind)])),
  ['institution: not listed', 'SELECT id FROM published_institution EXCEPT SELECT id FROM institution_index'],
  ['key without a record', 'SELECT record_id FROM record_key EXCEPT SELECT record_id FROM revision'],
  [
    'description: children are miscounted',
    `SELECT id FROM published_description one
     WHERE child_count <> (SELECT count(*) FROM published_description WHERE parent_id = one.id)`,
  ],
];

/** The records whose versions, revisions, published rows, keys and search entries disagree, as of one moment. */
export async function halfWritten(url: string): Promise<string[]> {
  const all = QUERIES.map(([rule, sql]) => `SELECT '${rule}: ' || id AS fault FROM (${sql}) AS broken (id)`);
  return (await sqlAt(url, all.join(' UNION ALL '))).map(({ fault }) => fault);
}
