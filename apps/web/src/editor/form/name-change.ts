import type { Text } from '@metroon/language';
import { newItem, type Authority, type DateSpan } from '@metroon/model';
import type { PickedCreator } from '../fields/creator-search';

const yearOf = (date: string | undefined): string | undefined => /^\d{4}/.exec(date ?? '')?.[0];

function until(from: string | undefined, to: string): DateSpan {
  return { text: `${from ?? ''}–${to}`, from, to };
}

/**
 * The same entity under a new name. The old name is kept with its dates, so that older fonds show the name
 * used at their time.
 */
export function renamed(record: Authority, name: Text, year: string): Authority {
  const [old, ...others] = record.authorisedNames;
  const since = yearOf(old.dates?.from ?? record.datesOfExistence?.from);
  return {
    ...record,
    authorisedNames: [newItem({ name, dates: { text: `${year}–`, from: year } }), ...others],
    otherNames: [...record.otherNames, { ...old, dates: until(since, year) }],
  };
}

/** Adds a successor to the record, and gives it an end date if it has none. */
export function succeeded(record: Authority, { name, identifier }: PickedCreator, year: string): Authority {
  const existence = record.datesOfExistence;
  const dates = { text: year, from: year, to: year };
  return {
    ...record,
    datesOfExistence: existence?.to ? existence : until(yearOf(existence?.from), year),
    relations: [...record.relations, { kind: 'succeededBy', name, target: identifier, dates }],
  };
}
