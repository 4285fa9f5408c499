import { compact, valuesOf } from '@metroon/language';
import { currentNamesOf, distinct, identifiersOf, type InstitutionDraft, type Site } from '@metroon/model';
import { bareTownName, townKey } from '@metroon/places';
import { matchKey } from '@metroon/platform';

/** The origin of the keys that follow from the record itself. */
export const RECORD_ORIGIN = 'record';

export function identifierKey(value: string): string {
  return matchKey('identifier', compact(value) || value);
}

export function nameKey(name: string): string {
  return matchKey('name', compact(name) || name);
}

export function townKeysOf({ city }: Site): string[] {
  return valuesOf(city).map((town) => townKey(bareTownName(town)) || townKey(town));
}

export function nameKeys(record: InstitutionDraft): string[] {
  return distinct(currentNamesOf(record).flatMap(valuesOf).map(nameKey), String);
}

/** Keys by which an import finds a record. A name finds only candidates: it never decides a match. */
export function recordKeys(record: InstitutionDraft): string[] {
  return distinct(
    [...identifiersOf(record).map(({ value }) => identifierKey(value)), ...nameKeys(record)],
    String,
  );
}
