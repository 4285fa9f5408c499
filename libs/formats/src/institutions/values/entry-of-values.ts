import { canonicalTag, findLanguage } from '@metroon/language';
import {
  CONTACT_KINDS,
  HOLDER_KINDS,
  LEVELS_OF_DETAIL,
  MINTED,
  PROSE_KEYS,
  RELATION_KINDS,
  STATUSES,
  type ContactPerson,
  type InstitutionDraft,
  type Relation,
} from '@metroon/model';
import { findCountry } from '@metroon/places';
import { settleLanguage } from '../../pending-language';
import { PENDING_LANGUAGE, type Entry, type Location, type Problem, type ReadOptions } from '../../reading';
import { scriptCode } from '../rows/row-entry';
import { readDay } from '../rows/row-visit';
import type { Column } from './columns';
import { isAsExported } from './fingerprint';
import { GivenValues, type GivenValue, type Part } from './given-values';
import { contactOf, siteOf } from './site-of-values';

function listed<Item>(whole: Part, column: Column, read: (part: Part) => Item | undefined): Item[] {
  return whole.list(column).flatMap((part) => read(part) ?? []);
}

function relationOf(part: Part): Relation | undefined {
  const name = part.text('relatedNames');
  return (
    name && {
      kind: part.code('relationKinds', RELATION_KINDS, 'relations') ?? 'associatedWith',
      name,
      institutionId: part.plain('relatedIds'),
      dates: part.dates('relationDates', 'relationBounds'),
      note: part.text('relationNotes'),
    }
  );
}

function contactPersonsOf(whole: Part): ContactPerson[] {
  const persons = new Map<number, ContactPerson>();
  for (const part of whole.list('contactPerson', 'contactRole')) {
    const name = part.text('contactPerson');
    const role = part.text('contactRole');
    persons.set(part.item + 1, { name, role, contacts: [], public: true });
  }
  for (const part of whole.list('personContacts')) {
    const owner = part.parsed('personContactOwners', (text) => Number(text) || undefined) ?? part.item + 1;
    const kind =
      part.code('personContactKinds', CONTACT_KINDS) ??
      (part.plain('personContacts')?.includes('@') ? 'email' : 'phone');
    const person = persons.get(owner) ?? { contacts: [], public: true };
    person.contacts.push(...contactOf(part, kind, ['personContacts', 'personContactLabels']));
    persons.set(owner, person);
  }
  return [...persons].sort(([a], [b]) => a - b).map(([, person]) => person);
}

function recordOf(given: GivenValues): InstitutionDraft | undefined {
  const { whole } = given;
  const heading = whole.text('name');
  if (!heading) return undefined;
  const identifier = whole.plain('identifier');
  const country = whole.parsed('country', findCountry, 'unknownCountry');
  const inferredLanguage = canonicalTag(whole.plain('inferredLanguage') ?? '');
  const record: InstitutionDraft = {
    identifier,
    identifierScheme:
      identifier &&
      (identifier === whole.plain('mintedIdentifier') ? MINTED : whole.plain('identifierScheme')),
    aliases: listed(whole, 'aliases', (part) => ({
      value: part.plain('aliases') ?? '',
      scheme: part.plain('aliasSchemes'),
    })),
    // Where the kind is not understood, the address is kept private.
    holderKind:
      whole.code('holderKind', HOLDER_KINDS, 'holderKinds') ??
      (whole.plain('holderKind') ? 'person' : 'corporate'),
    country,
    inferredCountry: (country !== undefined && country === whole.plain('inferredCountry')) || undefined,
    inferredLanguage: whole.plain('originalCulture') === given.lang ? inferredLanguage : undefined,
    authorisedNames: [
      { name: heading, rules: whole.plain('nameRules') },
      ...listed(whole, 'furtherNames', (part) => {
        const name = part.text('furtherNames');
        return name && { name, rules: part.plain('furtherNameRules') };
      }),
    ],
    parallelNames: listed(whole, 'parallelNames', (part) => part.text('parallelNames')),
    otherNames: listed(whole, 'otherNames', (part) => {
      const name = part.text('otherNames');
      return name && { name, dates: part.dates('otherNameDates', 'otherNameBounds') };
    }),
    types: [],
    sites: given.sites.map(siteOf),
    contactPersons: contactPersonsOf(whole),
    relations: listed(whole, 'relatedNames', relationOf),
    authority: whole.plain('authority'),
    confirmedOn: whole.parsed('confirmedOn', readDay, 'badDay'),
    toComplete: whole.yesOrNo('toComplete') || undefined,
    descriptionIdentifier: whole.plain('descriptionIdentifier'),
    status: whole.code('status', STATUSES, 'statuses'),
    levelOfDetail: whole.code('levelOfDetail', LEVELS_OF_DETAIL, 'levelsOfDetail'),
    languages: whole.parsedList('languages', findLanguage, 'unknownLanguage'),
    scripts: whole.parsedList('scripts', scriptCode),
    unmapped: given.unmapped,
  };
  for (const key of PROSE_KEYS) record[key] = whole.text(key);
  return record;
}

/** The entry that some values make, or none if no name is among them. */
export function entryOf(
  values: GivenValue[],
  at: Location,
  options: ReadOptions,
): { entry?: Entry; problems: Problem[] } {
  const stated = values.find(({ column }) => column === 'originalCulture')?.text;
  const languages = values.filter(({ column }) => column === 'name').map(({ lang }) => lang);
  const lang = languages.find((tag) => tag === stated) ?? languages[0] ?? PENDING_LANGUAGE;
  const given = new GivenValues(values, lang, options);
  const record = recordOf(given);
  if (!record) return { problems: [] };

  const { whole, problems } = given;
  const rowKey = whole.plain('key');
  const fingerprint = whole.plain('recordFingerprint');
  const entry: Entry = {
    at,
    record,
    lang,
    rowKey,
    types: listed(whole, 'types', (part) => part.text('types')),
    statesHolderKind: whole.plain('holderKind') !== undefined || undefined,
  };
  if (stated ?? fingerprint ?? rowKey)
    entry.exported = { id: rowKey, fingerprint, intact: isAsExported(record, fingerprint) };
  const statesAll = values.every((value) => value.lang !== PENDING_LANGUAGE);
  return { entry: statesAll ? entry : settleLanguage(entry, lang), problems };
}
