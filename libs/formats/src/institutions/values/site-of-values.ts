import { isTimeZone } from '@metroon/hours';
import { findLanguage } from '@metroon/language';
import {
  CONTACT_KINDS,
  FACTS,
  isWebAddress,
  SITE_KINDS,
  SITE_PROSE_KEYS,
  type Contact,
  type ContactKind,
  type Notice,
  type Position,
  type Site,
} from '@metroon/model';
import { findCountry } from '@metroon/places';
import { parseContacts } from '../contacts';
import { parsePosition, splitCoordinates } from '../coordinates';
import { noticeDays, wholeNumber } from '../rows/row-facts';
import { cutOff, readDay, scheduleProblem } from '../rows/row-visit';
import { ofSite, SCHEDULES, SITE_TEXTS, type Column } from './columns';
import type { Part } from './given-values';

/** A spreadsheet may round the last digits. */
const SAME_DEGREES = 1e-6;

const orNone = <Item>(items: Item[]): Item[] | undefined => (items.length > 0 ? items : undefined);

/** A valid contact is kept as written. Any other is parsed like a cell of an ordinary list. */
function contactValue(kind: ContactKind, text: string): string | undefined {
  const fits = kind === 'website' ? isWebAddress(text) : kind !== 'email' || text.includes('@');
  return fits ? text : parseContacts(kind, text).values[0];
}

export function contactOf(part: Part, kind: ContactKind, [column, label]: [Column, Column]): Contact[] {
  const value = part.parsed(column, (text) => contactValue(kind, text), `badContact.${kind}`);
  const isPublic = !part.all(column)[0]?.internal;
  return value === undefined ? [] : [{ kind, value, label: part.text(label), public: isPublic }];
}

function contactsOf(site: Part): Contact[] {
  const open = CONTACT_KINDS.flatMap((kind) =>
    site.list(kind).flatMap((part) => contactOf(part, kind, [kind, `${kind}Label`])),
  );
  const ordered = site.list('contactOrder').flatMap((part) => {
    const index = open.findIndex(({ kind }) => kind === part.plain('contactOrder'));
    return index < 0 ? [] : open.splice(index, 1);
  });
  return [...ordered, ...open];
}

function positionOf(site: Part): Position | undefined {
  const written = [site.plain('latitude') ?? '', site.plain('longitude') ?? ''] as const;
  const position = parsePosition(...written);
  if (!position) {
    for (const value of [...site.all('latitude'), ...site.all('longitude')])
      site.given.refuse(value, 'unknownValue');
    return undefined;
  }
  const centre = parsePosition(...(splitCoordinates(site.plain('townCentre') ?? '') ?? ['', '']));
  const isCentre =
    centre &&
    Math.hypot(centre.latitude - position.latitude, centre.longitude - position.longitude) < SAME_DEGREES;
  if (isCentre) return { ...centre, origin: 'gazetteer', town: site.plain('gazetteerTown') };
  return site.yesOrNo('positionSwapped') ? { ...position, origin: 'swapped' } : position;
}

function scheduleOf(site: Part, column: Column): string | undefined {
  const [value] = site.all(column);
  const problem = value && scheduleProblem(value.text);
  if (!problem) return value?.text;
  site.given.refuse(value, problem.key, problem.values);
  return undefined;
}

function noticeOf(part: Part): Notice[] {
  const from = part.parsed('noticeFrom', readDay, 'badDay');
  const to = part.parsed('noticeTo', readDay, 'badDay') ?? (part.plain('noticeTo') ? undefined : from);
  if (to && (from ?? to) <= to)
    return [{ closed: part.yesOrNo('noticeCloses') ?? false, from, to, text: part.text('noticeText') }];
  const [first] = (['noticeText', 'noticeTo', 'noticeFrom'] as const).flatMap((column) => part.all(column));
  if (first) part.given.refuse(first, 'eag:badNotice');
  return [];
}

function visitOf(site: Part): Partial<Site> {
  const { lexicon } = site.given.options;
  const facts = FACTS.map((key) => [key, site.yesOrNo(key)] as const).filter(([, is]) => is !== undefined);
  const time = (text: string): string | undefined => (/^\d\d:\d\d$/.test(text) ? text : cutOff(text));
  return {
    lastEntry: site.parsed('lastEntry', time),
    lastOrder: site.parsed('lastOrder', time),
    timeZone: site.parsed('timeZone', (name) => (isTimeZone(name) ? name : undefined)),
    notices: orNone(site.list('noticeFrom', 'noticeTo', 'noticeText').flatMap(noticeOf)),
    facts: facts.length > 0 ? Object.fromEntries(facts) : undefined,
    bookingNoticeDays: site.parsed('bookingNoticeDays', (text) => noticeDays(text, lexicon)),
    bookingUrl: site.parsed('bookingUrl', (text) => contactValue('website', text)),
    minimumAge: site.parsed('minimumAge', wholeNumber),
    seats: site.parsed('seats', wholeNumber),
    staffLanguages: orNone(site.parsedList('staffLanguages', findLanguage, 'unknownLanguage')),
    closuresFromProse: scheduleOf(site, 'closuresFromProse'),
    closuresUnread: site.yesOrNo('closuresUnread') || undefined,
  };
}

export function siteOf(part: Part): Site {
  const site: Site = {
    kind: part.code('siteKind', SITE_KINDS, 'siteKinds') ?? 'visiting',
    name: part.text('siteName'),
    postalCode: part.plain('postalCode'),
    country: part.parsed('siteCountry', findCountry, 'unknownCountry'),
    position: positionOf(part),
    contacts: contactsOf(part),
    ...visitOf(part),
  };
  for (const key of SITE_TEXTS) site[key] = part.text(key);
  for (const key of SITE_PROSE_KEYS) site[key] = part.text(ofSite(key));
  for (const key of SCHEDULES) site[key] = scheduleOf(part, key);
  if (site.openingHours && site.openingHours === part.plain('hoursFromProse')) site.hoursFromProse = true;
  if (site.hoursFromProse) site.hoursAsRead = part.plain('hoursAsRead');
  return site;
}
