import { compact, isText, textIn, UNDETERMINED, valuesOf } from '@metroon/language';
import {
  distinct,
  type Contact,
  type Institution,
  type Position,
  type PublicInstitution,
  type Site,
} from '@metroon/model';
import { onlyAllowed, whole, type AllowList } from './allow-list';
import { PUBLIC_CONTROL_AREA, PUBLIC_DATES, PUBLIC_IDENTIFIER, PUBLIC_NAME } from './shared-groups';

/** Gives the centre of a site's town, or nothing if the town cannot be told. */
type TownLocator = (site: Site) => Position | undefined;

const CONTACT: AllowList<Contact> = whole('kind', 'value', 'label', 'public');

/** What an institution says of itself as a whole, and may say again of each site. */
const PROSE = whole(
  'history',
  'geoculturalContext',
  'mandates',
  'administrativeStructure',
  'collectingPolicies',
  'buildings',
  'holdings',
  'findingAids',
  'openingTimes',
  'accessConditions',
  'accessibility',
  'researchServices',
  'reproductionServices',
  'publicAreas',
);

/** All that is shown of a person's or a family's site: its town, and how to arrange a visit. */
const HOME: AllowList<Site> = {
  ...whole('kind', 'city', 'district', 'region', 'country'),
  ...whole(
    'openingTimes',
    'openingHours',
    'hoursFromProse',
    'hoursAsRead',
    'closuresFromProse',
    'closuresUnread',
    'timeZone',
  ),
  ...whole('facts', 'bookingNoticeDays', 'bookingUrl', 'minimumAge', 'staffLanguages'),
  contacts: CONTACT,
  notices: whole('closed', 'from', 'to', 'text'),
};

const SITE: AllowList<Site> = {
  ...HOME,
  ...PROSE,
  ...whole('name', 'street', 'postalCode', 'directions', 'publicTransport'),
  ...whole('copyingHours', 'exhibitionHours', 'lastEntry', 'lastOrder', 'seats'),
  position: whole('latitude', 'longitude', 'origin', 'town'),
};

/** `unmapped` is not listed, because nobody has looked at those values. */
const INSTITUTION: AllowList<Institution> = {
  ...whole(
    'identifier',
    'identifierScheme',
    'descriptionIdentifier',
    'holderKind',
    'country',
    'inferredCountry',
  ),
  ...whole('parallelNames', 'types', 'authority', 'confirmedOn', 'toComplete', 'mergedInto'),
  ...PROSE,
  ...PUBLIC_CONTROL_AREA,
  aliases: PUBLIC_IDENTIFIER,
  authorisedNames: PUBLIC_NAME,
  otherNames: PUBLIC_NAME,
  sites: SITE,
  contactPersons: { ...whole('name', 'role', 'public'), contacts: CONTACT },
  relations: { ...whole('kind', 'name', 'institutionId', 'note'), dates: PUBLIC_DATES },
};

function withPublicContacts<Owner extends { contacts: Contact[] }>(owner: Owner): Owner {
  return { ...owner, contacts: owner.contacts.filter((contact) => contact.public) };
}

function townOnly(site: Site, locateTown: TownLocator): Site {
  const position = locateTown(site);
  // A town cell sometimes holds the whole address.
  const town = valuesOf(site.city).some((name) => /[\d,]/.test(name))
    ? position?.town && textIn(UNDETERMINED, position.town)
    : site.city;
  return { ...onlyAllowed(site, HOME), city: town || undefined, position };
}

/** Without the texts that give any of the streets away, such as "By appointment at 7 Mill Lane". */
function withoutStreets<Owner extends object>(owner: Owner, streets: string[]): Owner {
  const tells = (value: unknown): boolean =>
    isText(value) && valuesOf(value).some((text) => streets.some((street) => compact(text).includes(street)));
  return Object.fromEntries(
    Object.entries(owner).filter(([key, value]) => key === 'city' || !tells(value)),
  ) as Owner;
}

/**
 * What the public may see of an institution. ISDIAH 4.9 asks for the privacy of persons and families,
 * so their addresses are left out, and with them their buildings and directions.
 */
export function publicInstitution(record: Institution, locateTown: TownLocator): PublicInstitution {
  const allowed = onlyAllowed(record, INSTITUTION);
  const shown = {
    ...allowed,
    sites: allowed.sites.map(withPublicContacts),
    contactPersons: allowed.contactPersons.filter((person) => person.public).map(withPublicContacts),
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
