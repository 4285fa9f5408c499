import type { PublicDescription, UnitDate } from './description';
import { ESSENTIAL_KEYS, type EssentialKey } from './elements';

/** ISAD(G) 2.4: what is said once, as high as it applies, holds for the levels below. */
export const INHERITED_KEYS = ['creators', 'accessConditions', 'reproductionConditions'] as const;

export interface Years {
  from: number | null;
  to: number | null;
}

type Essentials = Pick<
  PublicDescription,
  'identifier' | 'title' | 'dates' | 'level' | 'extent' | 'creators' | 'container'
>;

export function isStated(value: unknown): boolean {
  return Array.isArray(value) ? value.length > 0 : value !== undefined;
}

/** The essential elements that a unit lacks, given those that its parent lacks. Title and level are never inherited. */
export function missingEssentials(
  unit: Essentials,
  parentLacks: EssentialKey[] = ESSENTIAL_KEYS,
): EssentialKey[] {
  return ESSENTIAL_KEYS.filter((key) => {
    const value = key === 'referenceCode' ? (unit.identifier ?? unit.container) : unit[key];
    return !isStated(value) && (key === 'title' || key === 'level' || parentLacks.includes(key));
  });
}

/** The years that some dates span. One open end makes that end of the whole open. */
export function yearsOf(dates: Pick<UnitDate, 'from' | 'to' | 'kind'>[]): Years {
  const bounded = dates.filter(({ from, to }) => from ?? to);
  const inclusive = bounded.filter(({ kind }) => kind !== 'bulk' && kind !== 'other');
  const spans = inclusive.length > 0 ? inclusive : bounded;
  const extreme = (end: 'from' | 'to', pick: (a: number, b: number) => number): number | null => {
    const years = spans.map((span) => parseInt(span[end] ?? '', 10));
    return years.length === 0 || years.some(Number.isNaN) ? null : years.reduce((a, b) => pick(a, b));
  };
  return { from: extreme('from', Math.min), to: extreme('to', Math.max) };
}
