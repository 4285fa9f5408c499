import { foldedWords, valuesOf } from '@metroon/language';
import { allNamesOf } from '@metroon/model';
import { nameOfRecord, type AnyRecord } from '@metroon/store';

/** The folded words by which the desk finds a record. */
export function wordsOfRecord(record: AnyRecord): string[] {
  const names = 'authorisedNames' in record ? allNamesOf(record) : [nameOfRecord(record)];
  const towns = 'sites' in record ? record.sites.map(({ city }) => city) : [];
  return [...[...names, ...towns].flatMap(valuesOf), record.identifier ?? ''].flatMap(foldedWords);
}
