import { overlayText, type Text } from '@metroon/language';
import { BREAKDOWNS, TOTALS, type Breakdown, type Figures } from '@metroon/model';
import { linearMetres } from '../roster/linear-metres';
import type { Profile } from '../roster/profile';
import type { CountedFonds, CountedInstitution } from './statistics.repository';

/** The counted figures, before they are labelled in the reader's language. */
export interface Tally {
  totals: Figures;
  breakdowns: Record<Breakdown, Map<string, Figures>>;
  regionNames: Map<string, Text>;
}

const DAY_MS = 86_400_000;

export const FRESHNESS = ['year', 'threeYears', 'older', 'never'];

export function sum(parts: Partial<Figures>[]): Figures {
  return Object.fromEntries(
    TOTALS.map((name) => [name, parts.reduce((total, part) => total + (part[name] ?? 0), 0)]),
  ) as Figures;
}

function figuresOf({ extent, units }: CountedFonds): Partial<Figures> {
  const metres = linearMetres(extent);
  return { fonds: 1, units, linearMetres: metres, fondsWithoutMetres: metres === undefined ? 1 : 0 };
}

function freshnessOf({ confirmedOn }: Profile, today: string): string {
  if (!confirmedOn) return 'never';
  const days = (Date.parse(today) - Date.parse(confirmedOn)) / DAY_MS;
  return days <= 365 ? 'year' : days <= 3 * 365 ? 'threeYears' : 'older';
}

export async function tally(
  institutions: AsyncIterable<CountedInstitution>,
  fonds: AsyncIterable<CountedFonds>,
  today: string,
): Promise<Tally> {
  const held = new Map<string | null, Figures>();
  for await (const one of fonds) held.set(one.holderId, sum([held.get(one.holderId) ?? {}, figuresOf(one)]));
  const breakdowns = Object.fromEntries(BREAKDOWNS.map((name) => [name, new Map()])) as Tally['breakdowns'];
  const regionNames = new Map<string, Text>();
  let count = 0;
  for await (const { id, profile } of institutions) {
    count++;
    const own = sum([{ institutions: 1 }, held.get(id) ?? {}]);
    const { country, regions, types, completeness } = profile;
    for (const [value, name] of regions) regionNames.set(value, overlayText(regionNames.get(value), name));
    const values: Record<Breakdown, string[]> = {
      country: country ? [country] : [],
      region: regions.map(([value]) => value),
      type: types,
      completeness: [completeness],
      freshness: [freshnessOf(profile, today)],
    };
    for (const name of BREAKDOWNS)
      for (const value of new Set(values[name].length > 0 ? values[name] : [''])) {
        const figures = breakdowns[name].get(value) ?? sum([]);
        for (const total of TOTALS) figures[total] += own[total];
        breakdowns[name].set(value, figures);
      }
  }
  const totals = sum([{ institutions: count }, ...held.values()]);
  return { totals, breakdowns, regionNames };
}
