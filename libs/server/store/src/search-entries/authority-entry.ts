import { originalOf } from '@metroon/language';
import {
  currentNamesOf,
  headingOf,
  ISAAR_PROSE_ELEMENTS,
  ISAAR_TERMS_KEYS,
  MINTED,
  type PublicAuthority,
} from '@metroon/model';
import { storeWords, wholeKey, type SearchedText } from '@metroon/search';
import { everyNameOf, numbersOf } from '../authorities/authority-keys';
import type { Publishing } from '../records/published';
import { searched, searchedRichProse, type SearchEntry } from './search-entry';

const SEARCHED_PROSE = ISAAR_PROSE_ELEMENTS.filter(({ area }) => area === 'description').map(
  ({ key }) => key,
);

export function authorityTexts(record: PublicAuthority): SearchedText[] {
  const current = currentNamesOf(record);
  const terms = ISAAR_TERMS_KEYS.flatMap((key) => record[key]);
  return [
    ...searched('name', current),
    ...searched(
      'otherName',
      everyNameOf(record).filter((name) => !current.includes(name)),
    ),
    ...searched(
      'identifier',
      numbersOf(record).flatMap(({ value, scheme }) => (scheme === MINTED ? [] : [value])),
    ),
    ...searched(
      'mention',
      terms.map(({ name }) => name),
    ),
    ...searchedRichProse([...terms.map(({ note }) => note), ...SEARCHED_PROSE.map((key) => record[key])]),
  ];
}

export function authorityEntry({ id, version, record }: Publishing<PublicAuthority>): SearchEntry {
  return {
    id,
    kind: 'authority',
    version,
    facts: {
      nameLength: originalOf(headingOf(record)).text.length,
      entityType: record.entityType,
      bare: record.toComplete ? true : undefined,
    },
    words: storeWords({
      texts: authorityTexts(record),
      wholes: numbersOf(record).map(({ value }) => wholeKey(value)),
    }),
  };
}
