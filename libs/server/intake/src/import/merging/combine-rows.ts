import type { Entry } from '@metroon/formats';
import { appendText, compact, originalOf, overlayText, retag, type Text } from '@metroon/language';
import {
  distinct,
  headingOf,
  isVisitorSite,
  PROSE_KEYS,
  proseKeysOf,
  sameValue,
  type InstitutionDraft,
  type Site,
} from '@metroon/model';
import { distanceKm } from '@metroon/places';
import { conflict, inOtherAreas, overlap, placeOf } from '@metroon/store';
import { mergeIdentifiers } from './merge-identifiers';
import { complement, zip } from './overlay';

const VISIT_KEYS = [...proseKeysOf('access'), ...proseKeysOf('services')];

const plain = (text: Text): string => compact(originalOf(text).text);

function joinSites(first: Site, second: Site): Site {
  const contacts = distinct([...first.contacts, ...second.contacts], ({ kind, value }) => `${kind} ${value}`);
  // A post box or a store that is also given as the place to visit is one.
  const kind = isVisitorSite(first) || !isVisitorSite(second) ? first.kind : second.kind;
  const facts = (first.facts ?? second.facts) && { ...second.facts, ...first.facts };
  const periods = Map.groupBy(
    [...(first.notices ?? []), ...(second.notices ?? [])],
    ({ closed, from, to }) => `${closed} ${from} ${to}`,
  );
  const notices = Array.from(periods.values(), (same) =>
    same.reduce((one, other) => ({ ...one, text: other.text ? appendText(one.text, other.text) : one.text })),
  );
  return {
    ...complement(first, second),
    kind,
    contacts,
    facts,
    notices: notices.length > 0 ? notices : undefined,
  };
}

function isSameSite(one: Site, other: Site): boolean {
  const a = placeOf(one);
  const b = placeOf(other);
  const names = ({ name }: Site): string[] => (name ? [plain(name)] : []);
  const moved =
    a.point &&
    b.point &&
    !sameValue(a.point, b.point) &&
    (!overlap(a.streets, b.streets) || distanceKm(a.point, b.point) > 1);
  return (
    !moved &&
    !inOtherAreas(a, b) &&
    !conflict(a.streets, b.streets) &&
    !conflict(a.towns, b.towns) &&
    !conflict(names(one), names(other))
  );
}

/** What two rows add up to, apart from their names, sites and prose. */
function joinEntries(first: Entry, second: Entry, fields: Partial<InstitutionDraft>): Entry {
  const a = first.record;
  const b = second.record;
  const record: InstitutionDraft = {
    ...complement(a, b),
    ...mergeIdentifiers(a, b),
    holderKind: a.holderKind === 'corporate' ? b.holderKind : a.holderKind,
    parallelNames: distinct([...a.parallelNames, ...b.parallelNames]),
    otherNames: distinct([...a.otherNames, ...b.otherNames]),
    languages: distinct([...a.languages, ...b.languages]),
    scripts: distinct([...a.scripts, ...b.scripts]),
    unmapped: distinct([...a.unmapped, ...b.unmapped]),
    inferredLanguage: a.inferredLanguage,
    ...fields,
  };
  return {
    ...first,
    record,
    internal: first.internal || second.internal,
    statesHolderKind: first.statesHolderKind || second.statesHolderKind,
  };
}

/** A further row in the same language adds a site. What it says of a visit is about that site. */
function addRow(first: Entry, second: Entry): Entry {
  const a = first.record;
  const b = second.record;
  const sites = [...a.sites];
  const prose: Partial<InstitutionDraft> = {};
  for (const site of b.sites) {
    const index = sites.findIndex((known) => isSameSite(known, site));
    const known = sites[index];
    if (known) sites[index] = joinSites(known, site);
    else sites.push({ ...site });
  }
  const ownSite = sites[a.sites.length];
  for (const key of PROSE_KEYS) {
    const text = b[key];
    const visitKey = VISIT_KEYS.find((candidate) => candidate === key);
    prose[key] = a[key];
    if (!text || sameValue(text, a[key])) continue;
    if (visitKey && ownSite && a.sites.length > 0) ownSite[visitKey] = text;
    else prose[key] = appendText(a[key], text);
  }
  const renamed = plain(headingOf(a)) === plain(headingOf(b)) ? [] : [{ name: headingOf(b) }];
  const joined = joinEntries(first, second, {
    ...prose,
    sites,
    otherNames: distinct([...a.otherNames, ...renamed, ...b.otherNames]),
    contactPersons: distinct([...a.contactPersons, ...b.contactPersons]),
    relations: distinct([...a.relations, ...b.relations]),
  });
  return { ...joined, types: distinct([...first.types, ...second.types]) };
}

/** Tells where a site is, in terms that are the same in every language. */
export type TownFinder = (site: Site, country: string | undefined) => string | undefined;

/** The sites of a translation in the order of the original's. Rows may have been sorted since they were written. */
function inSameOrder(original: InstitutionDraft, translation: InstitutionDraft, townOf: TownFinder): Site[] {
  if (original.sites.length < 2) return translation.sites;
  const open = [...translation.sites];
  const ordered = new Array<Site | undefined>(original.sites.length).fill(undefined);
  const signs = [
    (site: Site): unknown => site.position,
    (site: Site): unknown => site.postalCode,
    (site: Site): unknown => townOf(site, original.country),
    (): unknown => true,
  ];
  for (const sign of signs) {
    original.sites.forEach((site, index) => {
      const found =
        ordered[index] || sign(site) === undefined
          ? -1
          : open.findIndex((other) => sameValue(sign(other), sign(site)));
      if (found >= 0) [ordered[index]] = open.splice(found, 1);
    });
  }
  return [...ordered.map((site) => site ?? { kind: 'visiting' as const, contacts: [] }), ...open];
}

/** Rows in another language say the same things in the same order. */
function addTranslation(first: Entry, second: Entry, townOf: TownFinder): Entry {
  const a = first.record;
  const b = second.record;
  const kinds = distinct([...a.relations, ...b.relations].map(({ kind }) => kind));
  const joined = joinEntries(first, second, {
    authorisedNames: [
      { name: overlayText(headingOf(a), headingOf(b)) },
      ...a.authorisedNames.slice(1),
      ...b.authorisedNames.slice(1),
    ],
    sites: zip(a.sites, inSameOrder(a, b, townOf), (one, other) => ({
      ...joinSites(one, other),
      kind: one.kind,
    })),
    contactPersons: zip(a.contactPersons, b.contactPersons, complement),
    relations: kinds.flatMap((kind) =>
      zip(
        a.relations.filter((one) => one.kind === kind),
        b.relations.filter((one) => one.kind === kind),
        complement,
      ),
    ),
  });
  const parallel = first.types.length === second.types.length;
  return {
    ...joined,
    types: parallel ? zip(first.types, second.types, overlayText) : [...first.types, ...second.types],
  };
}

/** The rows of one institution as one entry. The language of the first is the original. */
export function combineRows(rows: Entry[], townOf: TownFinder): Entry {
  const [first] = rows;
  if (first?.exported) return first;
  const aligned = rows.map((row) => {
    const isRepeat =
      first && row.record.inferredLanguage && plain(headingOf(row.record)) === plain(headingOf(first.record));
    return isRepeat && row.lang !== first.lang
      ? { ...retag(row, row.lang, first.lang), lang: first.lang }
      : row;
  });
  const versions = Array.from(Map.groupBy(aligned, ({ lang }) => lang).values(), (same) =>
    same.reduce(addRow),
  );
  const combined = versions.reduce((whole, version) => addTranslation(whole, version, townOf));
  const sites = combined.record.sites.toSorted((a, b) => Number(isVisitorSite(b)) - Number(isVisitorSite(a)));
  return { ...combined, record: { ...combined.record, sites } };
}
