import { compact, isText, originalOf, overlayText, valuesOf, type Text } from '@metroon/language';
import {
  allNamesOf,
  carryItemIds,
  distinct,
  headingOf,
  identifiersOf,
  isApproximate,
  MINTED,
  type Authority,
  type Contact,
  type Institution,
  type Site,
} from '@metroon/model';
import { placeOf, sameAddress, sameLocality } from '@metroon/store';
import { mergeIdentifiers } from './merge-identifiers';

/** The kept text, with the languages that only the other has. */
const joinTexts = (kept: Text, other: Text): Text => ({ ...kept, texts: overlayText(other, kept).texts });

/** The kept record's values win. The other fills its gaps and adds to its lists. */
function fill<Group extends object>(kept: Group, other: Group): Group {
  const joined = { ...other } as Record<string, unknown>;
  for (const [key, own] of Object.entries(kept) as [string, unknown][]) {
    const theirs = joined[key];
    if (Array.isArray(own) && Array.isArray(theirs))
      joined[key] = distinct([own, theirs].flat() as unknown[]);
    else joined[key] = isText(own) && isText(theirs) ? joinTexts(own, theirs) : (own ?? theirs);
  }
  return joined as Group;
}

/** The other's heading translates the kept one where it can. Every name that is left over becomes an other name. */
function joinNames<Named extends Institution | Authority>(
  kept: Named,
  other: Named,
): Pick<Named, 'authorisedNames' | 'otherNames'> {
  const known = new Set(allNamesOf(kept).flatMap(valuesOf));
  const added = other.authorisedNames.filter(({ name }) => valuesOf(name).some((text) => !known.has(text)));
  const [first, ...rest] = kept.authorisedNames;
  const isTranslation =
    !(headingOf(other).original in first.name.texts) || known.has(originalOf(headingOf(other)).text);
  const name = isTranslation ? joinTexts(first.name, headingOf(other)) : first.name;
  const left = added.filter((one) => valuesOf(one.name).some((text) => !valuesOf(name).includes(text)));
  return {
    authorisedNames: [{ ...first, name }, ...rest],
    otherNames: distinct([...kept.otherNames, ...other.otherNames, ...left]),
  };
}

export const contactKey = ({ kind, value }: Contact): string =>
  `${kind} ${value.toLowerCase().replace(/\s|\/$/g, '')}`;

/** A contact that either record keeps private stays private. */
function joinContacts(contacts: Contact[]): Contact[] {
  const hidden = new Set(contacts.filter((contact) => !contact.public).map(contactKey));
  return distinct(contacts, contactKey).map((contact) => ({
    ...contact,
    public: !hidden.has(contactKey(contact)),
  }));
}

export function isSameSite(a: Site, b: Site): boolean {
  const same = a.street && b.street ? sameAddress : sameLocality;
  const names = [a, b].flatMap(({ name }) => (name ? compact(originalOf(name).text) : []));
  return a.kind === b.kind && new Set(names).size < 2 && same(placeOf(a), placeOf(b));
}

function joinSite(kept: Site, other: Site): Site {
  // Hours belong with the prose that they were read from.
  const { openingTimes, openingHours, hoursFromProse, hoursAsRead } =
    kept.openingHours || kept.openingTimes ? kept : other;
  const positions = [kept.position, other.position].filter((position) => position !== undefined);
  return {
    ...fill(kept, other),
    openingTimes,
    openingHours,
    hoursFromProse,
    hoursAsRead,
    position: positions.find((position) => !isApproximate(position)) ?? positions[0],
    contacts: joinContacts([...kept.contacts, ...other.contacts]),
  };
}

function joinSites(kept: Site[], others: Site[]): Site[] {
  const left = new Set(others);
  const joined = kept.map((site) => {
    const twin = left.values().find((other) => isSameSite(site, other));
    return twin && left.delete(twin) ? joinSite(site, twin) : site;
  });
  return [...joined, ...left];
}

export function joinRecords<Named extends Institution | Authority>(kept: Named, other: Named): Named {
  // A minted identifier gives way to a stated one, and not to another minted one.
  const identifiers =
    other.identifierScheme === MINTED
      ? {
          identifierScheme: kept.identifierScheme,
          aliases: distinct([...kept.aliases, ...identifiersOf(other)], ({ value }) => value),
        }
      : mergeIdentifiers(kept, other);
  return carryItemIds(kept, {
    ...fill(kept, other),
    ...joinNames(kept, other),
    ...identifiers,
    toComplete: kept.toComplete && other.toComplete,
    inferredLanguage: kept.inferredLanguage,
    levelOfDetail: kept.levelOfDetail,
    status: kept.status,
  });
}

export function joinInstitutions(kept: Institution, other: Institution, ids: string[]): Institution {
  const joined = joinRecords(kept, other);
  return {
    ...joined,
    // The address of a person or a family must not come out under a corporate body's name.
    holderKind: kept.holderKind === 'corporate' ? other.holderKind : kept.holderKind,
    inferredCountry: (kept.country ? kept : other).inferredCountry,
    confirmedOn: kept.confirmedOn,
    sites: carryItemIds(kept.sites, joinSites(kept.sites, other.sites)),
    relations: joined.relations.filter(({ institutionId = '' }) => !ids.includes(institutionId)),
  };
}
