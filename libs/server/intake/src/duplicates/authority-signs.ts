import { foldedWords, valuesOf } from '@metroon/language';
import { headingOf, outsideIdentifier, stableJson, type Authority, type DuplicateSign } from '@metroon/model';
import { conflict, everyNameOf, numbersOf, overlap } from '@metroon/store';
import { signsAmong, type Candidate } from './likely-pairs';

export interface AuthorityCandidate extends Candidate {
  wordings: string[];
  /**
   * Numbers in VIAF, ISNI and the like. An archive's own numbers are left out, because other archives may use
   * the same.
   */
  numbers: string[];
  years: string[];
  entityTypes: string[];
}

/** Equal for "Quay, Ann (1800-1870)" and "Ann Quay". */
const wordingOf = (name: string): string =>
  foldedWords(name)
    .filter((word) => !/^\d{4}$/.test(word))
    .sort()
    .join(' ');

export function authorityCandidate(id: string, record: Authority): AuthorityCandidate {
  const wordings = everyNameOf(record).flatMap(valuesOf).map(wordingOf).filter(Boolean);
  const numbers = numbersOf(record)
    .flatMap((number) => outsideIdentifier(number) ?? [])
    .map(stableJson);
  const years = [record.datesOfExistence?.text, ...valuesOf(headingOf(record))].join().match(/\d{4}/g) ?? [];
  return {
    id,
    wordings,
    numbers,
    years,
    entityTypes: record.entityType ? [record.entityType] : [],
    order: years[0] ?? '',
    blocks: [...wordings, ...numbers],
  };
}

export function authoritySigns(a: AuthorityCandidate, b: AuthorityCandidate): DuplicateSign[] {
  const areNamesakes = conflict(a.years, b.years) || conflict(a.entityTypes, b.entityTypes);
  return signsAmong({
    identifier: overlap(a.numbers, b.numbers),
    name: overlap(a.wordings, b.wordings) && !areNamesakes,
  });
}
