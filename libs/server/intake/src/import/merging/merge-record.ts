import {
  compact,
  originalOf,
  overlayText,
  retag,
  scriptOfLanguage,
  valuesOf,
  versionsOf,
  type Text,
} from '@metroon/language';
import { distinct, headingOf, type InstitutionDraft } from '@metroon/model';
import { overlap } from '@metroon/store';
import type { Arrival } from '../arrival';
import { mergeIdentifiers } from './merge-identifiers';
import { mergeSites } from './merge-sites';
import { overlay, zip } from './overlay';

type Pair = [stored: InstitutionDraft, arriving: InstitutionDraft];

/** A language that was only inferred gives way to the one under which the other side has the same name. */
function alignLanguages(stored: InstitutionDraft, arriving: InstitutionDraft): Pair {
  const name = originalOf(headingOf(arriving));
  const same = versionsOf(headingOf(stored)).find(({ text }) => compact(text) === compact(name.text));
  const guess = stored.inferredLanguage;
  if (arriving.inferredLanguage) {
    const lang =
      same?.lang ?? (guess && scriptOfLanguage(guess) === scriptOfLanguage(name.lang) ? guess : name.lang);
    return [stored, { ...retag(arriving, name.lang, lang), inferredLanguage: undefined }];
  }
  const settles = guess !== undefined && (same?.lang === guess || name.lang === guess);
  return [settles ? { ...retag(stored, guess, name.lang), inferredLanguage: undefined } : stored, arriving];
}

/** The items of each group that the file has replace the stored ones of that group. */
function replaceGroups<T>(stored: T[], arriving: T[], groupOf: (item: T) => string): T[] {
  const before = Map.groupBy(stored, groupOf);
  const now = Map.groupBy(arriving, groupOf);
  return [...new Map([...before, ...now]).values()].flat();
}

/** Named items that the file repeats keep their translations, dates and links. */
function mergeNamed<T extends { name?: Text }>(
  stored: T[],
  arriving: T[],
  groupOf: (item: T) => string,
): T[] {
  const languages = (items: T[]): string[] => items.flatMap(({ name }) => Object.keys(name?.texts ?? {}));
  const updated = [...Map.groupBy(arriving, groupOf)].flatMap(([group, now]) => {
    const before = stored.filter((item) => groupOf(item) === group);
    // An item without a name translates nothing, and must not take on the name of the one that it replaces.
    const isTranslation =
      before.length === now.length &&
      !overlap(languages(before), languages(now)) &&
      before.every(({ name }, index) => !name === !now[index]?.name);
    if (isTranslation) return zip(before, now, overlay);
    return now.map((item) =>
      overlay(before.find(({ name }) => overlap(valuesOf(name), valuesOf(item.name))) ?? item, item),
    );
  });
  return replaceGroups(stored, updated, groupOf);
}

const orStored = <T>(stored: T[], arriving: T[]): T[] => (arriving.length > 0 ? arriving : stored);

/** An import fills and updates. What the file leaves empty stays as it is. */
export function mergeRecord(
  record: InstitutionDraft,
  arrival: Pick<Arrival, 'record' | 'statesHolderKind'>,
): InstitutionDraft {
  const [stored, arriving] = alignLanguages(record, arrival.record);
  const [heading, ...otherHeadings] = stored.authorisedNames;
  const persons = mergeNamed(stored.contactPersons, arriving.contactPersons, () => '').map((person) => {
    const known = stored.contactPersons.find(({ name }) => overlap(valuesOf(name), valuesOf(person.name)));
    return known
      ? {
          ...person,
          public: known.public && person.public,
          contacts: orStored(known.contacts, person.contacts),
        }
      : person;
  });
  return {
    ...overlay(stored, arriving),
    ...mergeIdentifiers(stored, arriving),
    // A bare name in a file never turns a full record back into one.
    toComplete: stored.toComplete,
    ...(arriving.country && arriving.inferredCountry && stored.country && !stored.inferredCountry
      ? { country: stored.country }
      : {}),
    inferredCountry: arriving.country
      ? arriving.inferredCountry && (stored.country ? stored.inferredCountry : true)
      : stored.inferredCountry,
    holderKind:
      arrival.statesHolderKind || arriving.holderKind !== 'corporate'
        ? arriving.holderKind
        : stored.holderKind,
    authorisedNames: [
      { ...heading, name: overlayText(heading.name, headingOf(arriving)) },
      ...orStored(otherHeadings, arriving.authorisedNames.slice(1)),
    ],
    parallelNames: replaceGroups(stored.parallelNames, arriving.parallelNames, ({ original }) => original),
    otherNames: mergeNamed(stored.otherNames, arriving.otherNames, ({ name }) => name.original),
    types: orStored(stored.types, arriving.types),
    sites: mergeSites(stored.sites, arriving.sites),
    contactPersons: persons,
    relations: mergeNamed(stored.relations, arriving.relations, ({ kind }) => kind),
    languages: orStored(stored.languages, arriving.languages),
    scripts: orStored(stored.scripts, arriving.scripts),
    unmapped: distinct(replaceGroups(stored.unmapped, arriving.unmapped, ({ column }) => column)),
  };
}
