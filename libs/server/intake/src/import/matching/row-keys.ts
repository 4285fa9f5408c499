import { distinct, sharedJson, type InstitutionDraft } from '@metroon/model';
import { keyOfJson, matchKey } from '@metroon/platform';
import { statedContent, type Row } from './group-rows';

/** What is remembered of the rows from which a record came, to know them again in the next file. */
export interface RowKeys {
  /** The same rows under the same key. */
  keyedContent: string;
  content: string;
  inSource: string[];
  keyAndName: string[];
  /** The same rows but for the name, or for one part of the address. */
  allButOne: string[];
}

type Reduced = Omit<InstitutionDraft, 'authorisedNames'>;

/** The cells of which one may have changed. A town that was read from the street changes with it. */
const SITE_FIELDS = [['city'], ['postalCode'], ['region'], ['street', 'city', 'postalCode', 'region']];

/** Without any of these, two rows that agree in the rest may well be two institutions. */
function isDistinctive({ sites, aliases, history }: Reduced): boolean {
  return (
    aliases.length > 0 ||
    history !== undefined ||
    sites.some((site) => site.street ?? site.position ?? site.contacts[0])
  );
}

export function rowKeysOf(rows: Row[], source: string | undefined): RowKeys {
  const digest = (parts: string[]): string => matchKey(distinct(parts, String).sort());
  const content = digest(rows.map((row) => row.content));
  const keys = distinct(rows.flatMap(({ entry }) => entry.rowKey ?? [])).sort();
  const reductions = [
    ({ authorisedNames, ...rest }: InstitutionDraft): Reduced => rest,
    ...SITE_FIELDS.map((fields) => (record: InstitutionDraft): Reduced => ({
      ...record,
      sites: record.sites.map((site) => ({
        ...site,
        ...Object.fromEntries(fields.map((field) => [field, undefined])),
      })),
    })),
  ];
  const records = rows.map(({ entry }) => statedContent(entry).record);
  const known = new Map<object, string>();
  const allButOne = reductions
    .slice(0, records.some(({ sites }) => sites.length > 0) ? undefined : 1)
    .map((reduce) => records.map(reduce))
    .filter((reduced) => reduced.some(isDistinctive))
    .map((reduced) => digest(reduced.map((record) => keyOfJson(sharedJson([record], known)))));
  return {
    keyedContent: matchKey(content, keys),
    content,
    inSource: source === undefined ? [] : keys.map((key) => matchKey('source', source, key)),
    keyAndName: keys.flatMap((key) =>
      distinct(rows.flatMap(({ traits }) => traits.nameKeys)).map((name) => matchKey('key', key, name)),
    ),
    allButOne,
  };
}

export function listKeys({ keyedContent, content, inSource, keyAndName, allButOne }: RowKeys): string[] {
  return [keyedContent, content, ...inSource, ...keyAndName, ...allButOne];
}
