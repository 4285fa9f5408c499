import { textsIn } from '@metroon/language';
import { isVisitorSite, type Contact, type Position, type Site } from '@metroon/model';
import { conflict, overlap, placeOf, sameAddress, withoutDerivedHours } from '@metroon/store';
import { overlay } from './overlay';

/** New contacts replace those of their kind. One that was kept from the public stays so. */
function mergeContacts(stored: Contact[], arriving: Contact[]): Contact[] {
  const kinds = [...new Set([...stored, ...arriving].map(({ kind }) => kind))];
  return kinds.flatMap((kind) => {
    const before = stored.filter((contact) => contact.kind === kind);
    const now = arriving
      .filter((contact) => contact.kind === kind)
      .map((contact) => {
        const known = before.find(({ value }) => value === contact.value);
        return known ? { ...overlay(known, contact), public: known.public && contact.public } : contact;
      });
    return now.length > 0 ? now : before;
  });
}

/** A field that is given in a language it had, with another value. A translation changes nothing. */
function changes(field: 'city' | 'street', stored: Site, arriving: Site): boolean {
  const languages = (site: Site): string[] => textsIn(site[field]).flatMap(({ texts }) => Object.keys(texts));
  const key = field === 'city' ? 'towns' : 'streets';
  return (
    overlap(languages(stored), languages(arriving)) && conflict(placeOf(stored)[key], placeOf(arriving)[key])
  );
}

/** Formats round coordinates differently. A millionth of a degree is ten centimetres. */
function isSamePoint(a: Position | undefined, b: Position | undefined): boolean {
  if (!a || a.origin !== b?.origin) return false;
  return Math.abs(a.latitude - b.latitude) < 1e-6 && Math.abs(a.longitude - b.longitude) < 1e-6;
}

function mergeSite(stored: Site, arriving: Site): Site {
  // What was read from prose is read again afterwards.
  const kept = withoutDerivedHours(stored);
  // The translations of an old address would be wrong for the new one, and so would its pin in another town.
  if (changes('street', stored, arriving)) kept.street = undefined;
  if (changes('city', stored, arriving))
    Object.assign(kept, {
      city: undefined,
      postalCode: undefined,
      district: undefined,
      region: undefined,
      position: undefined,
    });
  // `visiting` is what a file means when it names no kind.
  const kind = arriving.kind === 'visiting' && isVisitorSite(stored) ? stored.kind : arriving.kind;
  const position = isSamePoint(kept.position, arriving.position)
    ? kept.position
    : (arriving.position ?? kept.position);
  return {
    ...overlay(kept, arriving),
    kind,
    position,
    facts: arriving.facts ? { ...stored.facts, ...arriving.facts } : stored.facts,
    notices:
      arriving.notices?.map((notice) =>
        overlay(
          stored.notices?.find(({ from, to }) => from === notice.from && to === notice.to) ?? notice,
          notice,
        ),
      ) ?? stored.notices,
    contacts: mergeContacts(stored.contacts, arriving.contacts),
  };
}

/** Updates the sites that a file describes and adds its new ones. Those that it leaves out stay. */
export function mergeSites(stored: Site[], arriving: Site[]): Site[] {
  const pairs = new Map<Site, Site>();
  const free = (like: Site): Site[] =>
    stored.filter((site) => !pairs.has(site) && isVisitorSite(site) === isVisitorSite(like));
  let open = arriving;
  const pairBy = (find: (site: Site) => Site | undefined): void => {
    const before = open;
    open = before.filter((site) => {
      const partner = find(site);
      if (partner) pairs.set(partner, site);
      return !partner;
    });
  };
  const unpaired = (like: Site): Site[] =>
    open.filter(
      (site) => isVisitorSite(site) === isVisitorSite(like) && !pairs.values().some((one) => one === site),
    );

  pairBy((site) => free(site).find((known) => sameAddress(placeOf(known), placeOf(site))));
  pairBy((site) => stored.find((known) => !pairs.has(known) && sameAddress(placeOf(known), placeOf(site))));
  pairBy((site) =>
    free(site).find(
      (known) => !(known.street && site.street) && overlap(placeOf(known).towns, placeOf(site).towns),
    ),
  );
  // If both sides have equally many sites left, take them for the same sites with corrected addresses.
  pairBy((site) =>
    free(site).length === unpaired(site).length || !(site.street ?? site.city) ? free(site)[0] : undefined,
  );

  const merged = stored.map((site) => {
    const partner = pairs.get(site);
    return partner ? mergeSite(site, partner) : site;
  });
  return [...merged, ...open];
}
