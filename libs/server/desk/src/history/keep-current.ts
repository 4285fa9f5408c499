import { compact, valuesOf } from '@metroon/language';
import {
  alignItems,
  joinDates,
  SCHEDULE_FIELDS,
  splitDates,
  type Contact,
  type ContactPerson,
  type Description,
  type Institution,
  type Site,
} from '@metroon/model';

// Each function gives an earlier version with one aspect of the record left as it is now.

/** A unit that is internal in either version is internal. */
export function keepInternal(earlier: Description, current: Description): Description {
  return {
    ...earlier,
    internal: current.internal ?? earlier.internal,
    internalIn: current.internalIn ?? earlier.internalIn,
  };
}

const contactsOf = ({ sites, contactPersons }: Institution): Contact[] => [
  ...sites.flatMap(({ contacts }) => contacts),
  ...contactPersons.flatMap((person) =>
    person.contacts.map((contact) => ({ ...contact, public: contact.public && person.public })),
  ),
];

const keyOf = ({ value }: Contact): string => compact(value);
const namesOf = ({ name, role }: ContactPerson): string[] => valuesOf(name ?? role).map(compact);

/**
 * Hides the persons, the personal contacts and the home address that are not shown now. The contacts of a body's
 * sites come back as they were, unless they have been marked private. `later` are the versions up to `current`.
 */
export function keepPrivate(earlier: Institution, current: Institution, later: Institution[]): Institution {
  const holderKind = current.holderKind === 'corporate' ? earlier.holderKind : current.holderKind;
  const currentContacts = contactsOf(current);
  const shownNow = new Set(currentContacts.filter((contact) => contact.public).map(keyOf));
  const lastMarks = new Map(later.flatMap(contactsOf).map((contact) => [keyOf(contact), contact.public]));
  const earlierKeys = new Set(contactsOf(earlier).map(keyOf));
  // A private contact that the earlier version lacks may be one of its contacts, corrected since.
  const newlyPrivateKinds = current.sites
    .flatMap(({ contacts }) => contacts)
    .filter((contact) => !contact.public && !earlierKeys.has(keyOf(contact)))
    .map(({ kind }) => kind);

  function marked(contact: Contact, isPersonal: boolean): Contact {
    if (shownNow.has(keyOf(contact))) return contact;
    const isPrivate =
      isPersonal || lastMarks.get(keyOf(contact)) === false || newlyPrivateKinds.includes(contact.kind);
    return isPrivate ? { ...contact, public: false } : contact;
  }

  const shownNames = new Set(current.contactPersons.filter((person) => person.public).flatMap(namesOf));
  function markedPerson(person: ContactPerson): ContactPerson {
    const names = namesOf(person);
    if (!person.public || (names.length > 0 && !names.some((name) => shownNames.has(name))))
      return { ...person, public: false };
    return { ...person, contacts: person.contacts.map((contact) => marked(contact, true)) };
  }

  return {
    ...earlier,
    holderKind,
    sites: earlier.sites.map((site) => ({
      ...site,
      contacts: site.contacts.map((contact) => marked(contact, holderKind !== 'corporate')),
    })),
    contactPersons: earlier.contactPersons.map(markedPerson),
  };
}

/** `site` with the notices of `current`, and with the hours that `current` gives for single days from `day` on. */
function withAnnouncementsOf(site: Site, current: Site | undefined, day: string): Site {
  const result = { ...site, notices: current?.notices };
  for (const field of Object.values(SCHEDULE_FIELDS)) {
    const { usual, dates } = splitDates(site[field]);
    const past = Object.entries(dates).filter(([date]) => date < day);
    const coming = Object.entries(splitDates(current?.[field]).dates).filter(([date]) => date >= day);
    if (coming.length > 0 || past.length < Object.keys(dates).length)
      result[field] = joinDates({ usual, dates: Object.fromEntries([...past, ...coming]) });
  }
  return result;
}

/** Keeps closures, notices and special days. A site that was added since stays while it has a notice in force on `day`. */
export function keepNotices(earlier: Institution, current: Institution, day: string): Institution {
  const origins = alignItems(current.sites, earlier.sites);
  const added = current.sites.filter(
    ({ notices }, index) => !origins.includes(index) && notices?.some(({ to }) => to >= day),
  );
  const sites = earlier.sites.map((site, index) =>
    withAnnouncementsOf(site, current.sites[origins[index] ?? -1], day),
  );
  return { ...earlier, sites: [...sites, ...added] };
}
