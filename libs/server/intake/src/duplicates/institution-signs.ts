import { compact, foldedWords } from '@metroon/language';
import type { Lexicon } from '@metroon/locales';
import { identifiersOf, MINTED, type DuplicateSign, type Institution } from '@metroon/model';
import {
  conflict,
  countriesDiffer,
  namesPlainlyDiffer,
  overlap,
  sameAddress,
  sameLocality,
  townsDiffer,
  townsOf,
  traitsOf,
  type Traits,
} from '@metroon/store';
import { wordingOfName, type NameWording } from '../import/matching/name-wording';
import { signsAmong, type Candidate } from './likely-pairs';

export interface InstitutionCandidate extends Candidate {
  traits: Traits;
  wordings: string[];
  codes: string[];
  relatedIds: string[];
  isMinimal: boolean;
}

/** Equal for names that differ only in word order, endings, accents and small words. */
function wordingOf(name: string): string {
  const words = foldedWords(name).filter((word) => word.length > 3 || /\d/.test(word));
  const short = name.match(/\b[A-Z][A-Za-z]{1,2}\b(?<!^The)/g)?.map(compact) ?? [];
  const stems = [...words.map((word) => word.replace(/e?[sn]?$/, '')), ...short];
  return [...new Set(stems)].sort().join(' ') || compact(name);
}

const coreOf = ({ core }: NameWording): string => core.toSorted().join(' ');

/** Finding aids shorten and rephrase their holder's name: "Ely Archives" may be the "City of Ely Archives Service". */
function mayBeRephrased(a: Traits, b: Traits, lexicon: Lexicon): boolean {
  const wordings = ({ names }: Traits): NameWording[] =>
    names.map(({ text }) => wordingOfName(text, lexicon));
  const isWithin = (one: NameWording, other: NameWording): boolean =>
    one.kinds.every((kind) => other.kinds.includes(kind));
  return wordings(a).some((one) =>
    wordings(b).some(
      (other) =>
        one.core.length > 0 &&
        coreOf(one) === coreOf(other) &&
        (isWithin(one, other) || isWithin(other, one)),
    ),
  );
}

export function institutionCandidate(
  id: string,
  record: Institution,
  lexicon: Lexicon,
): InstitutionCandidate {
  const traits = traitsOf(record);
  const towns = townsOf(traits);
  const wordings = traits.names.map(({ text }) => wordingOf(text));
  const codes = identifiersOf(record).flatMap(({ value, scheme }) =>
    scheme === MINTED ? [] : [compact(value) || value],
  );
  const inTowns = [...wordings, ...traits.places.flatMap(({ streets }) => streets)];
  return {
    id,
    traits,
    wordings,
    codes,
    isMinimal: record.toComplete === true,
    relatedIds: record.relations.flatMap(({ institutionId }) => institutionId ?? []),
    order: `${towns[0] ?? ''} ${wordings[0] ?? ''}`,
    blocks: [
      ...codes,
      ...wordings,
      ...traits.contacts,
      ...traits.names.flatMap(({ text }) => coreOf(wordingOfName(text, lexicon)) || []),
      ...towns.flatMap((town) => inTowns.map((key) => `${town}/${key}`)),
    ],
  };
}

/**
 * The same name counts only if the places agree. The same address or contact counts only if the names may be
 * one body's.
 */
export function institutionSigns(
  a: InstitutionCandidate,
  b: InstitutionCandidate,
  lexicon: Lexicon,
): DuplicateSign[] {
  const one = a.traits;
  const other = b.traits;
  if (countriesDiffer(one, other) || a.relatedIds.includes(b.id) || b.relatedIds.includes(a.id)) return [];
  const anyPlace = (same: typeof sameAddress): boolean =>
    one.places.some((place) => other.places.some((theirs) => same(place, theirs)));
  const isUnplaced = townsOf(one).length === 0 || townsOf(other).length === 0;
  const address = anyPlace(sameAddress);
  const identifier = overlap(a.codes, b.codes);
  const contact = overlap(one.contacts, other.contacts) && !townsDiffer(one, other);
  const name =
    (overlap(a.wordings, b.wordings) ||
      ((a.isMinimal || b.isMinimal) && mayBeRephrased(one, other, lexicon))) &&
    (address ||
      identifier ||
      (!conflict(one.parents, other.parents) && (isUnplaced || anyPlace(sameLocality))));
  const signs = signsAmong({ identifier, name, address, contact });
  if (name || signs.length === 0 || (identifier && address)) return signs;
  return namesPlainlyDiffer(one, other, lexicon) ? [] : signs;
}
