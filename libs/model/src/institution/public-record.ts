import { compact, isText, textIn, UNDETERMINED, valuesOf } from '@metroon/language';
import { distinct } from '../same-value';
import type { Institution } from './institution';
import type { Contact, Position, Site } from './site';

export type PublicInstitution = Omit<Institution, 'unmapped'>;

/** Gives the centre of a site's town, or nothing if the town cannot be told. */
export type TownLocator = (site: Site) => Position | undefined;

function withPublicContacts<T extends { contacts: Contact[] }>(owner: T): T {
  return { ...owner, contacts: owner.contacts.filter((contact) => contact.public) };
}

/** Built from a list of what may be shown, so that a field added later stays private. */
function townOnly(site: Site, locateTown: TownLocator): Site {
  const {
    kind,
    city,
    district,
    region,
    country,
    contacts,
    openingTimes,
    openingHours,
    hoursFromProse,
    closuresFromProse,
    closuresUnread,
    timeZone,
  } = site;
  const { notices, facts, bookingNoticeDays, bookingUrl, minimumAge, staffLanguages } = site;
  const position = locateTown(site);
  // A town cell sometimes holds the whole address.
  const town = valuesOf(city).some((name) => /[\d,]/.test(name))
    ? position?.town && textIn(UNDETERMINED, position.town)
    : city;
  const visit = {
    openingTimes,
    openingHours,
    hoursFromProse,
    closuresFromProse,
    closuresUnread,
    timeZone,
    notices,
    facts,
    bookingNoticeDays,
    bookingUrl,
    minimumAge,
    staffLanguages,
  };
  return { kind, city: town || undefined, district, region, country, position, contacts, ...visit };
}

/** Removes the texts that reveal one of the streets, such as "By appointment at 7 Mill Lane". */
function withoutStreets<Owner extends object>(owner: Owner, streets: string[]): Owner {
  const tells = (value: unknown): boolean =>
    isText(value) && valuesOf(value).some((text) => streets.some((street) => compact(text).includes(street)));
  return Object.fromEntries(
    Object.entries(owner).filter(([key, value]) => key === 'city' || !tells(value)),
  ) as Owner;
}

/**
 * The one place that decides what the public may see of an institution.
 * Unmapped values are left out because nobody has looked at them. ISDIAH 4.9 asks for the privacy
 * of persons and families, so their buildings and directions go with their address.
 */
export function publicRecord(record: Institution, locateTown: TownLocator): PublicInstitution {
  const { unmapped, ...fields } = record;
  const shown = {
    ...fields,
    sites: record.sites.map(withPublicContacts),
    contactPersons: record.contactPersons.filter((person) => person.public).map(withPublicContacts),
  };
  if (record.holderKind === 'corporate') return shown;
  const { buildings, accessibility, ...withoutHouse } = shown;
  const lines = record.sites
    .flatMap(({ street }) => valuesOf(street))
    .map((street) => street.split(/,(?!\s*\d+\s*(,|$))/)[0] ?? '');
  const streets = lines.map((line) => compact(line.replace(/\d+/g, ''))).filter(({ length }) => length > 5);
  const sites = shown.sites.map((site) => withoutStreets(townOnly(site, locateTown), streets));
  return { ...withoutStreets(withoutHouse, streets), sites: distinct(sites) };
}
