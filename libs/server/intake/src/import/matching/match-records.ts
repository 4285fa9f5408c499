import type { Lexicon } from '@metroon/locales';
import type { Institution } from '@metroon/model';
import {
  conflict,
  countriesDiffer,
  identifierKey,
  identifiersDiffer,
  namesPlainlyDiffer,
  overlap,
  resemblance,
  sameName,
  sameNameAndPlace,
  streetsDiffer,
  townsDiffer,
  traitsOf,
  type Found,
  type StoredInstitution,
  type Traits,
} from '@metroon/store';
import type { Arrival } from '../arrival';

export interface Match {
  stored: StoredInstitution;
  /** These very rows have been imported into this record before. */
  seen: boolean;
}

interface Rule {
  keys: (arrival: Arrival) => string[];
  allows?: (arriving: Traits, stored: Traits, is: { sample: boolean; stub: boolean }) => boolean;
  seen?: true;
  /** Applies only to the very record that was exported. */
  sameId?: true;
  /** Applies only if at least half of the file has matched, which shows it to be a new edition of an earlier one. */
  editionsOnly?: true;
}

export const identifierKeysOf = ({ traits }: Arrival): string[] =>
  traits.identifiers.map(({ value }) => identifierKey(value));

const compatible = (a: Traits, b: Traits): boolean => !countriesDiffer(a, b) && !identifiersDiffer(a, b);
const spellings = ({ identifiers }: Traits): string[] => identifiers.map(({ value }) => value);

/** The surest first. A name alone never matches. */
function rules(lexicon: Lexicon, isShared: (nameKey: string) => boolean): Rule[] {
  return [
    { keys: ({ keys }) => [keys.keyedContent], seen: true },
    {
      keys: (arrival) => (arrival.exported ? [...identifierKeysOf(arrival), ...arrival.traits.nameKeys] : []),
      sameId: true,
    },
    { keys: ({ keys }) => [keys.content], seen: true },
    { keys: identifierKeysOf, allows: (a, b) => compatible(a, b) && sameName(a, b) },
    {
      keys: identifierKeysOf,
      // Under the very same identifier, another name at the same address is a change of name.
      allows: (a, b) =>
        compatible(a, b) &&
        (!namesPlainlyDiffer(a, b, lexicon) ||
          (overlap(spellings(a), spellings(b)) && !townsDiffer(a, b) && !streetsDiffer(a, b))),
    },
    { keys: ({ keys }) => keys.inSource, allows: (a, b) => !identifiersDiffer(a, b) },
    { keys: ({ keys }) => keys.keyAndName, allows: (a, b) => compatible(a, b) && !townsDiffer(a, b) },
    { keys: ({ traits }) => traits.nameKeys, allows: sameNameAndPlace },
    {
      keys: ({ traits }) => traits.nameKeys,
      allows: (a, b, { sample }) =>
        sample && a.country !== undefined && a.country === b.country && !townsDiffer(a, b),
    },
    // A finding aid named this holder, and knew nothing else of it.
    {
      keys: (arrival) => [
        ...identifierKeysOf(arrival),
        ...arrival.traits.nameKeys.filter((key) => !isShared(key)),
      ],
      allows: (a, b, { stub }) => stub && !countriesDiffer(a, b),
    },
    { keys: ({ keys }) => keys.allButOne, allows: compatible, editionsOnly: true },
    {
      keys: ({ keys }) => keys.keyAndName,
      allows: (a, b) => compatible(a, b) && !conflict(a.parents, b.parents),
      editionsOnly: true,
    },
  ];
}

/** The stored records that a file's keys lead to. */
export class KnownRecords {
  private readonly traits = new Map<StoredInstitution, Traits>();

  constructor(private readonly byKey: Found<Institution>) {}

  withAny(keys: string[]): StoredInstitution[] {
    return [...new Set(keys.flatMap((key) => [...(this.byKey.get(key) ?? [])]))];
  }

  traitsOf(stored: StoredInstitution): Traits {
    const traits = this.traits.get(stored) ?? traitsOf(stored.record);
    this.traits.set(stored, traits);
    return traits;
  }
}

/** Pairs the institutions of a file with stored records. No record is given to two of them. */
export function matchRecords(
  arrivals: Arrival[],
  known: KnownRecords,
  options: { lexicon: Lexicon; sample: boolean; arrivedAlone?: Set<string> },
): Map<Arrival, Match> {
  const matches = new Map<Arrival, Match>();
  const claimed = new Set<StoredInstitution>();
  const namesakes = Map.groupBy(
    arrivals.flatMap(({ traits }) => traits.nameKeys),
    String,
  );
  /** Whether several full institutions have a name, so that a finding aid with only that name may mean either. */
  const isShared = (key: string): boolean =>
    namesakes.get(key)?.length !== 1 || known.withAny([key]).some(({ record }) => !record.toComplete);
  for (const { keys, allows, seen = false, sameId, editionsOnly } of rules(options.lexicon, isShared)) {
    if (editionsOnly && matches.size * 2 < arrivals.length) break;
    const mayBe = ({ exported }: Arrival, { id }: StoredInstitution): boolean =>
      exported?.id === id || !(sameId ?? (exported && options.arrivedAlone?.has(id)));
    const pairs = arrivals
      .filter((arrival) => !matches.has(arrival))
      .flatMap((arrival) =>
        known
          .withAny(keys(arrival))
          .filter(
            (stored) =>
              !claimed.has(stored) &&
              mayBe(arrival, stored) &&
              (allows?.(arrival.traits, known.traitsOf(stored), {
                sample: stored.sample || options.sample,
                stub: stored.record.toComplete === true,
              }) ??
                true),
          )
          .map((stored) => ({
            arrival,
            stored,
            score: seen ? 0 : resemblance(arrival.traits, known.traitsOf(stored)),
          })),
      );
    for (const { arrival, stored } of pairs.sort((a, b) => b.score - a.score)) {
      if (matches.has(arrival) || claimed.has(stored)) continue;
      matches.set(arrival, { stored, seen });
      claimed.add(stored);
    }
  }
  return matches;
}
