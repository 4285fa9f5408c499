import { compact, foldedWords, valuesOf, type Text } from '@metroon/language';
import {
  allNamesOf,
  currentNamesOf,
  distinct,
  identifiersOf,
  isWebAddress,
  outsideIdentifier,
  type AuthorityDraft,
  type AuthorityRelation,
  type EntityType,
  type Identifier,
} from '@metroon/model';
import { matchKey } from '@metroon/platform';
import { identifierKey, nameKey } from '../records/match-keys';

type Known = Omit<AuthorityDraft, 'unmapped'>;

/** Plain numbers recur in every archive. A code that has letters and is at least this long is taken to be unique. */
const UNIQUE_LENGTH = 6;

export function everyNameOf(record: Known): Text[] {
  return [...allNamesOf(record), ...record.standardisedNames.map(({ name }) => name)];
}

export function numbersOf(record: Known): Identifier[] {
  return [...identifiersOf(record), ...record.entityIdentifiers];
}

/** An authority number as written, as the number of its register, and as the end of its address. */
export function numberKeys(number: Identifier): string[] {
  const outside = outsideIdentifier(number);
  const ending = isWebAddress(number.value)
    ? /([^/=#]+?)(\.\w{3,4})?\/?$/.exec(number.value)?.[1]
    : number.value.replace(/\.xml$/i, '');
  const spellings = [number.value, ...(ending && /\d/.test(ending) ? [ending] : [])];
  return distinct([...spellings.map(identifierKey), ...(outside ? [matchKey(outside)] : [])], String);
}

export function headingKeys(record: Known): string[] {
  return currentNamesOf(record).flatMap(valuesOf).map(nameKey);
}

export function authorityKeys(record: Known): string[] {
  return distinct([...numbersOf(record).flatMap(numberKeys), ...headingKeys(record)], String);
}

/** Most words of the shorter of two names are in the other, whatever their order. */
export function namesAlike(names: Text[], record: Known): boolean {
  const words = (texts: Text[]): string[][] =>
    texts.flatMap(valuesOf).map((name) => foldedWords(name).filter((word) => /\p{L}{2}/u.test(word)));
  const theirs = words(everyNameOf(record));
  return words(names).some((one) =>
    theirs.some(
      (other) => one.filter((word) => other.includes(word)).length * 2 > Math.min(one.length, other.length),
    ),
  );
}

export function sharesScope(a: string[], b: string[]): boolean {
  return a.some((scope) => b.includes(scope));
}

/**
 * Whether a mention with this number really refers to the record found under it. A plain number also needs the
 * name or the scope to agree.
 */
export function isMeant(
  number: Identifier,
  mention: { names: Text[]; scopes: string[]; entityType?: EntityType },
  record: Known,
): boolean {
  const outside = outsideIdentifier(number);
  const inRegister =
    outside && numbersOf(record).some((other) => matchKey(outsideIdentifier(other)) === matchKey(outside));
  if (inRegister || namesAlike(mention.names, record)) return true;
  if (
    outside ||
    (mention.entityType &&
      record.entityType &&
      mention.entityType !== record.entityType &&
      !sharesScope(mention.scopes, record.scopes))
  )
    return false;
  const isCode = /\p{L}/u.test(number.value) && !/^(local|minted)$/i.test(number.scheme ?? '');
  const isOwn =
    compact(record.identifier ?? '') === compact(number.value) && sharesScope(mention.scopes, record.scopes);
  return (
    isOwn ||
    (isCode &&
      (compact(number.value).length >= UNIQUE_LENGTH ||
        record.scopes.length === 0 ||
        mention.scopes.length === 0))
  );
}

const scopedNameKeys = (names: Text[], scopes: string[]): string[] =>
  names.flatMap(valuesOf).flatMap((name) => scopes.map((scope) => matchKey(nameKey(name), scope)));

/** The keys by which another record's relation finds this one. */
export function targetKeys(record: Known): string[] {
  return distinct(
    [...numbersOf(record).flatMap(numberKeys), ...scopedNameKeys(currentNamesOf(record), record.scopes)],
    String,
  );
}

/** A relation names its target by a number, or by a name that counts only within the scopes of the record that states it. */
export function relationKeys({ name, target }: AuthorityRelation, owner: Known): string[] {
  return [...(target ? numberKeys({ value: target }) : []), ...scopedNameKeys([name], owner.scopes)];
}
