import type { Site } from '@metroon/model';

// The values of the `service` filter: a fact, `no-` and a fact, or `staff-` and a language.

/** Facts that follow from a number. */
export const COUNTED_FACTS = ['seats', 'minimumAge'] as const;

export function servicesOf(site: Site): string[] {
  const counted = COUNTED_FACTS.flatMap((key) =>
    site[key] === undefined ? [] : [[key, site[key] > 0] as const],
  );
  const facts = [...Object.entries(site.facts ?? {}), ...counted].map(([key, value]) =>
    value ? key : `no-${key}`,
  );
  return [...facts, ...(site.staffLanguages ?? []).map((tag) => `staff-${tag}`)];
}
