import { distinct, type InstitutionDraft } from '@metroon/model';
import { matchKey } from '../../institutions/match-keys';
import { statedContent, type Row } from './group-rows';

/** What is remembered of the rows from which a record came, to know them again in the next file. */
export interface RowKeys {
  /** The same rows under the same key. */
  keyedContent: string;
  content: string;
  inSource: string[];
  keyAndName: string[];
  /** The same rows but for the name, and but for the town. */
  allButOne: string[];
}

/** Without any of these, two rows that agree in the rest may well be two institutions. */
function isDistinctive({ sites, aliases, history }: InstitutionDraft): boolean {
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
  const without = (omit: (record: InstitutionDraft) => object): string =>
    digest(rows.map(({ entry }) => matchKey(omit(statedContent(entry).record))));
  const allButOne = (): string[] => [
    without(({ authorisedNames, ...rest }) => rest),
    without((record) => ({ ...record, sites: record.sites.map(({ city, ...rest }) => rest) })),
  ];
  return {
    keyedContent: matchKey(content, keys),
    content,
    inSource: source === undefined ? [] : keys.map((key) => matchKey('source', source, key)),
    keyAndName: keys.flatMap((key) =>
      distinct(rows.flatMap(({ traits }) => traits.nameKeys)).map((name) => matchKey('key', key, name)),
    ),
    allButOne: rows.some(({ entry }) => isDistinctive(entry.record)) ? allButOne() : [],
  };
}

export function listKeys({ keyedContent, content, inSource, keyAndName, allButOne }: RowKeys): string[] {
  return [keyedContent, content, ...inSource, ...keyAndName, ...allButOne];
}
