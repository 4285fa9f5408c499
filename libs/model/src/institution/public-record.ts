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
  const { kind, city, district, region, country, contacts, openingTimes, openingHours, timeZone } = site;
  const position = locateTown(site);
  return { kind, city, district, region, country, position, contacts, openingTimes, openingHours, timeZone };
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
  return { ...withoutHouse, sites: distinct(shown.sites.map((site) => townOnly(site, locateTown))) };
}
