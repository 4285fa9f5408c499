import { versionsOf, type Text } from '@metroon/language';
import {
  CONTACT_KINDS,
  FACTS,
  headingOf,
  MINTED,
  PROSE_KEYS,
  sameValue,
  SITE_PROSE_KEYS,
  type DateSpan,
  type InstitutionDraft,
  type Site,
} from '@metroon/model';
import { parseDateSpan } from '../dated-name';
import { ofSite, SCHEDULES, SITE_TEXTS, VISIT_COUNTS, type Column, type Value } from './columns';

export type Described = Omit<InstitutionDraft, 'unmapped'>;
type Content = Text | string | number | boolean | undefined;
type Put = (column: Column, content: Content, item?: number) => void;

function putDates(put: Put, [text, bounds]: [Column, Column], item: number, dates?: DateSpan): void {
  if (!dates) return;
  put(text, dates.text, item);
  if (!sameValue(parseDateSpan(dates.text), dates))
    put(bounds, `${dates.from ?? ''}/${dates.to ?? ''}`, item);
}

function putSite(put: Put, site: Site): void {
  const { position, contacts } = site;
  put('siteKind', site.kind);
  put('siteName', site.name);
  put('siteCountry', site.country);
  for (const key of [...SITE_TEXTS, ...SCHEDULES, ...VISIT_COUNTS]) put(key, site[key]);
  for (const key of ['postalCode', 'timeZone', 'lastEntry', 'lastOrder', 'bookingUrl'] as const)
    put(key, site[key]);
  for (const key of SITE_PROSE_KEYS) if (site[key]) put(ofSite(key), site[key]);
  for (const key of FACTS) put(key, site.facts?.[key]);
  site.staffLanguages?.forEach((tag, item) => put('staffLanguages', tag, item));
  site.notices?.forEach(({ from, to, closed, text }, item) => {
    put('noticeFrom', from, item);
    put('noticeTo', to, item);
    put('noticeCloses', closed, item);
    put('noticeText', text, item);
  });

  const byKind = CONTACT_KINDS.map((kind) => contacts.filter((contact) => contact.kind === kind));
  for (const ofKind of byKind) {
    ofKind.forEach(({ kind, value, label }, item) => {
      put(kind, value, item);
      put(`${kind}Label`, label, item);
    });
  }
  if (byKind.flat().some((contact, index) => contact !== contacts[index]))
    contacts.forEach(({ kind }, item) => put('contactOrder', kind, item));

  put('latitude', position?.latitude);
  put('longitude', position?.longitude);
  put('gazetteerTown', position?.town);
  if (position?.origin === 'gazetteer') put('townCentre', `(${position.latitude}, ${position.longitude})`);
  if (position?.origin === 'swapped') put('positionSwapped', true);
  put('hoursFromProse', site.hoursFromProse && site.openingHours);
  put('hoursAsRead', site.hoursAsRead);
  put('closuresFromProse', site.closuresFromProse);
  put('closuresUnread', site.closuresUnread);
}

function putIdentity(put: Put, record: Described): void {
  const [heading, ...further] = record.authorisedNames;
  put('name', heading.name);
  put('nameRules', heading.rules);
  put('originalCulture', heading.name.original);
  put('identifier', record.identifier);
  if (record.identifierScheme === MINTED) put('mintedIdentifier', record.identifier);
  else put('identifierScheme', record.identifierScheme);
  record.aliases.forEach(({ value, scheme }, item) => {
    put('aliases', value, item);
    put('aliasSchemes', scheme, item);
  });
  further.forEach(({ name, rules }, item) => {
    put('furtherNames', name, item);
    put('furtherNameRules', rules, item);
  });
  record.parallelNames.forEach((name, item) => put('parallelNames', name, item));
  record.otherNames.forEach(({ name, dates }, item) => {
    put('otherNames', name, item);
    putDates(put, ['otherNameDates', 'otherNameBounds'], item, dates);
  });
}

function putRecord(put: Put, record: Described): void {
  for (const key of ['holderKind', 'country', 'authority', 'confirmedOn', 'toComplete'] as const)
    put(key, record[key]);
  for (const key of ['descriptionIdentifier', 'status', 'levelOfDetail', 'inferredLanguage'] as const)
    put(key, record[key]);
  for (const key of PROSE_KEYS) put(key, record[key]);
  for (const key of ['languages', 'scripts'] as const)
    record[key].forEach((code, item) => put(key, code, item));
  put('inferredCountry', record.inferredCountry && record.country);
  record.relations.forEach(({ kind, name, institutionId, dates, note }, item) => {
    put('relationKinds', kind, item);
    put('relatedNames', name, item);
    put('relatedIds', institutionId, item);
    put('relationNotes', note, item);
    putDates(put, ['relationDates', 'relationBounds'], item, dates);
  });
  let item = 0;
  record.contactPersons.forEach(({ name, role, contacts }, person) => {
    put('contactPerson', name, person);
    put('contactRole', role, person);
    for (const { kind, value, label } of contacts) {
      put('personContacts', value, item);
      put('personContactKinds', kind, item);
      put('personContactLabels', label, item);
      put('personContactOwners', person + 1, item++);
    }
  });
}

/** `types` are the labels of the record's types. */
export function toValues(record: Described, types: Text[] = []): Value[] {
  const values: Value[] = [];
  const main = headingOf(record).original;
  const putIn =
    (site: number): Put =>
    (column, content, item = 0) => {
      if (content === undefined) return;
      if (typeof content !== 'object') {
        const text = typeof content === 'boolean' ? (content ? 'yes' : 'no') : String(content).trim();
        values.push({ column, site, item, text });
        return;
      }
      versionsOf(content).forEach(({ text, lang }, index, { length }) => {
        const original = index === 0 && length > 1 && lang !== main;
        const outdated = content.outdated?.includes(lang) ?? false;
        values.push({ column, site, item, text: text.trim(), lang, original, outdated });
      });
    };
  const put = putIn(0);
  putIdentity(put, record);
  putRecord(put, record);
  types.forEach((label, item) => put('types', label, item));
  record.sites.forEach((site, index) => putSite(putIn(index + 1), site));
  return values;
}
