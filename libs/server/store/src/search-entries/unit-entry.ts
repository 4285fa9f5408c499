import type { IsadProseKey, PublicDescription } from '@metroon/model';
import { storeWords, wholeKey, type SearchedText } from '@metroon/search';
import type { Publishing } from '../records/published';
import { searched, searchedRichProse, type SearchEntry, type UnitFacts } from './search-entry';

/** The columns of `published_description` from which an entry is made. */
export interface UnitRow extends Publishing<PublicDescription> {
  name: string;
  depth: number;
  local_code?: string | null;
  holder_id?: string | null;
  first_at_holder: boolean;
  first_creator_ids: string[];
  /** A PostgreSQL range of years. */
  period?: string | null;
}

/** The elements that say what the material is about. Those about how it is kept are not searched. */
const SEARCHED_PROSE: IsadProseKey[] = [
  'scopeAndContent',
  'creatorHistory',
  'archivalHistory',
  'arrangement',
  'notes',
];

export function unitTexts(record: PublicDescription, localCode?: string | null): SearchedText[] {
  return [
    ...searched('name', [record.title]),
    ...searched('identifier', [localCode ?? undefined, record.identifier]),
    ...searched(
      'mention',
      [...record.creators, ...record.accessPoints].map(({ name }) => name),
    ),
    ...searchedRichProse([...SEARCHED_PROSE.map((key) => record[key]), record.classification]),
  ];
}

function yearsIn(period: string): UnitFacts['years'] {
  const [from = null, to = null] = period
    .slice(1, -1)
    .split(',')
    .map((year) => (year ? Number(year) : null));
  return [from, to !== null && period.endsWith(')') ? to - 1 : to];
}

export function unitEntry({ id, version, record, ...row }: UnitRow): SearchEntry {
  return {
    id,
    kind: 'description',
    version,
    facts: {
      nameLength: row.name.length,
      root: record.rootId,
      depth: row.depth,
      level: record.level,
      holder: row.holder_id ?? undefined,
      firstAtHolder: row.first_at_holder || undefined,
      creators: row.first_creator_ids.length > 0 ? row.first_creator_ids : undefined,
      years: row.period ? yearsIn(row.period) : undefined,
    },
    words: storeWords({
      texts: unitTexts(record, row.local_code),
      wholes: record.otherIdentifiers.map(({ value }) => wholeKey(value)),
    }),
  };
}
