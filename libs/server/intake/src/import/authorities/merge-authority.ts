import type { AuthorityEntry } from '@metroon/formats';
import { compact, retag, valuesOf } from '@metroon/language';
import {
  distinct,
  headingOf,
  identifiersOf,
  MINTED,
  sameValue,
  type Authority,
  type AuthorityDraft,
} from '@metroon/model';
import {
  authorityKeys,
  everyNameOf,
  headingKeys,
  isMeant,
  namesAlike,
  numberKeys,
  numbersOf,
  overlap,
  sharesScope,
} from '@metroon/store';
import { mergeEdition } from '../merging/merge-edition';
import { mergeIdentifiers } from '../merging/merge-identifiers';
import type { AuthorityPool, StoredAuthority } from './authority-pool';

export const languageOf = (record: AuthorityDraft): string =>
  record.languages[0] ?? headingOf(record).original;

export const agencies = ({ scopes }: AuthorityDraft): string[] =>
  scopes.filter((scope) => scope.startsWith('agency:'));
const isNumbered = ({ identifier, identifierScheme }: AuthorityDraft): boolean =>
  identifier !== undefined && identifierScheme !== MINTED;

/** The full record that this one revises or translates. Two agencies' records of one person stay two. */
export function findEdition(record: AuthorityDraft, pool: AuthorityPool): StoredAuthority | undefined {
  const full = pool.withAny(authorityKeys(record)).filter((stored) => !stored.record.toComplete);
  const byIdentifier = full.find(({ record: other }) => {
    if (!identifiersOf(other).some(({ value }) => compact(value) === compact(record.identifier ?? '')))
      return false;
    const otherAgency =
      agencies(record).length > 0 &&
      agencies(other).length > 0 &&
      !overlap(agencies(record), agencies(other));
    if (otherAgency) return overlap(headingKeys(record), headingKeys(other));
    return (
      namesAlike(everyNameOf(record), other) ||
      isMeant({ value: other.identifier }, { names: [], scopes: record.scopes }, other)
    );
  });
  const namesakes = full.filter(
    ({ record: other }) =>
      overlap(headingKeys(record), headingKeys(other)) && !(isNumbered(record) && isNumbered(other)),
  );
  const own = namesakes.filter(({ record: other }) => {
    const dates = record.datesOfExistence;
    const otherDates = other.datesOfExistence;
    return dates && otherDates
      ? sameValue(dates, otherDates) ||
          (sharesScope(record.scopes, other.scopes) && dates.from === otherDates.from)
      : sharesScope(record.scopes, other.scopes);
  });
  // A file of relationships refers to records by name alone, so any namesake is a candidate.
  const choices = record.toComplete && own.length === 0 ? namesakes : own;
  return byIdentifier ?? (choices.length === 1 ? choices[0] : undefined);
}

/** The minimal records that stood in for this one: under any of its numbers, or under its name at its own holder. */
export function findStandIns(record: AuthorityDraft, pool: AuthorityPool): StoredAuthority[] {
  const minimal = (keys: string[]): StoredAuthority[] =>
    pool.withAny(keys).filter((stored) => stored.record.toComplete);
  const byNumber = minimal(numbersOf(record).flatMap(numberKeys)).filter(({ record: other }) =>
    isMeant(
      { value: other.identifier, scheme: other.identifierScheme },
      { names: everyNameOf(other), scopes: other.scopes },
      record,
    ),
  );
  const named = minimal(headingKeys(record)).filter(
    ({ record: other }) => !isNumbered(other) && sharesScope(record.scopes, other.scopes),
  );
  const holders = distinct(
    named.flatMap(({ record: other }) => other.scopes.filter((scope) => scope.startsWith('holder:'))),
  );
  return [...new Set([...byNumber, ...(holders.length > 1 ? [] : named)])];
}

function withRelations(record: Authority, more: AuthorityDraft['relations']): Authority {
  const relations = [...record.relations];
  for (const relation of more) {
    const index = relations.findIndex(
      ({ kind, name, dates }) =>
        kind === relation.kind &&
        overlap(valuesOf(name), valuesOf(relation.name)) &&
        dates?.from === relation.dates?.from,
    );
    const known = relations[index];
    // A row of AtoM's has no place for the target's number, which must stay.
    if (known) relations[index] = { ...relation, target: relation.target ?? known.target };
    else relations.push(relation);
  }
  return { ...record, relations };
}

/** A full record takes over what a minimal one knew: its relations, its number, and the name under which a finding aid has it. */
export function absorb(record: AuthorityDraft, standIn: Authority): Authority {
  const isKnown = everyNameOf(record).some((name) =>
    overlap(valuesOf(name).map(compact), valuesOf(headingOf(standIn)).map(compact)),
  );
  const identifiers =
    record.identifier === undefined || isNumbered(standIn) ? mergeIdentifiers(record, standIn) : {};
  const scopes = isKnown
    ? distinct([
        ...record.scopes,
        ...standIn.scopes.filter((scope) => scope.startsWith('holder:') && !isNumbered(standIn)),
      ])
    : record.scopes;
  return withRelations(
    { ...record, ...identifiers, entityType: record.entityType ?? standIn.entityType, scopes } as Authority,
    standIn.relations,
  );
}

export function mergeAuthority(stored: Authority, { record, partial }: AuthorityEntry): Authority {
  if (record.toComplete)
    return withRelations(
      { ...stored, scopes: distinct([...stored.scopes, ...record.scopes]) },
      record.relations,
    );
  const storedLang = languageOf(stored);
  const arrivingLang = languageOf(record);
  const lang = record.inferredLanguage ? storedLang : arrivingLang;
  const arriving = record.inferredLanguage ? retag(record, arrivingLang, storedLang) : record;
  const settles = stored.inferredLanguage !== undefined && overlap(headingKeys(stored), headingKeys(record));
  const before = settles ? retag(stored, storedLang, lang) : stored;
  const mode = !settles && lang !== storedLang ? 'translate' : partial ? 'fill' : 'revise';
  const hasTranslations =
    stored.languages.length > Math.max(1, record.languages.length) ||
    Object.keys(headingOf(stored).texts).length > Object.keys(headingOf(record).texts).length;
  const merged = mergeEdition<AuthorityDraft>(before, arriving, { mode, lang, hasTranslations });
  return {
    ...merged,
    ...mergeIdentifiers(stored, record),
    inferredLanguage: record.inferredLanguage && stored.inferredLanguage,
    languages:
      mode === 'translate' || hasTranslations
        ? distinct([...(stored.languages.length > 0 ? stored.languages : [storedLang]), ...record.languages])
        : merged.languages,
    scopes: distinct([...stored.scopes, ...record.scopes]),
  } as Authority;
}
