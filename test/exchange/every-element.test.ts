import { textIn } from '@metroon/language';
import {
  authoritySchema,
  emptyAuthority,
  emptyDescription,
  emptyInstitution,
  institutionSchema,
  ISAAR_ELEMENTS,
  ISAD_ELEMENTS,
  ISDIAH_ELEMENTS,
  publicDescriptionSchema,
  sameValue,
  siteSchema,
} from '@metroon/model';
import { sample } from './every-element/samples';
import { WRITERS } from './every-element/writers';

const words = (list) => list.split(/\s+/).filter(Boolean);

/** These tell how the directory came by a record or where it keeps it. They are no elements of a description. */
const BOOKKEEPING =
  words(`unmapped mergedInto scopes rootId parentId toComplete identifierScheme inferredCountry
  inferredLanguage hoursFromProse hoursAsRead closuresFromProse closuresUnread`);

const CONTROL =
  'maintainedBy rules status levelOfDetail revisionHistory languages scripts sources maintenanceNotes';

/**
 * Linked data is a summary for other systems, and makes no notes. These are the fields that it leaves out by design.
 * Any other field must be written.
 */
const LEFT_OUT = {
  institution: {
    // Of the contacts, RiC-O has only websites.
    rico: words(`${CONTROL} descriptionIdentifier confirmedOn contactPersons site.contacts site.district
      site.openingHours site.copyingHours site.exhibitionHours site.lastEntry site.lastOrder site.timeZone site.notices
      site.facts site.bookingNoticeDays site.bookingUrl site.minimumAge site.seats site.staffLanguages site.directions
      site.publicTransport`),
  },
  description: {
    jsonld: words(`lang archivistNote rules descriptionDates materialScripts relationshipDates creatorHistory
      archivalHistory acquisition appraisal accruals arrangement languageNote physicalCharacteristics findingAids
      originals copies relatedUnits publications notes container classification`),
    rico: words('lang archivistNote rules descriptionDates materialScripts relationshipDates'),
  },
  authority: {
    jsonld: words(`${CONTROL} resources places legalStatuses mandates structure generalContext`),
    rico: words(`${CONTROL} resources`),
  },
};

const name = textIn('en', 'Harbour');
const site = { kind: 'visiting', contacts: [] };
const KINDS = {
  institution: {
    elements: ISDIAH_ELEMENTS,
    schema: institutionSchema,
    base: { ...emptyInstitution(name), identifier: 'GB-1', sites: [site] },
    fieldOf: { contacts: 'site.contacts' },
  },
  description: {
    elements: ISAD_ELEMENTS,
    schema: publicDescriptionSchema,
    base: { ...emptyDescription('en'), level: 'bundle' },
    fieldOf: { referenceCode: 'identifier' },
  },
  authority: {
    elements: ISAAR_ELEMENTS,
    schema: authoritySchema,
    base: { ...emptyAuthority(name), identifier: 'P1', entityType: 'person' },
    fieldOf: Object.fromEntries(
      words('relatedName relationCategory relationNote relationDates').map((key) => [key, 'relations']),
    ),
  },
};

/** Each field of a kind of record, with two records that differ from `base` only in that field. */
function fieldsOf({ schema, base }) {
  const variants = (shape, prefix, withField) =>
    Object.entries(shape)
      .filter(([key]) => !BOOKKEEPING.includes(key))
      .map(([key, part]) => [prefix + key, [0, 1].map((which) => withField({ [key]: sample(part, which) }))]);
  return new Map([
    ...variants(schema.shape, '', (field) => ({ ...base, ...field })),
    ...(base.sites
      ? variants(siteSchema.shape, 'site.', (field) => ({ ...base, sites: [{ ...site, ...field }] }))
      : []),
  ]);
}

describe.each(Object.entries(KINDS))('%s', (kind, { elements, schema, base, fieldOf }) => {
  const fields = fieldsOf({ schema, base });

  it('has a field for every element of its standard', () => {
    expect(elements.map(({ key }) => fieldOf[key] ?? key).filter((key) => !fields.has(key))).toEqual([]);
  });

  it.each(Object.entries(WRITERS[kind]))(
    'has every field written or reported by %s',
    async (format, write) => {
      const { notes } = await write(base);
      const dropped = [];
      for (const [field, records] of fields) {
        const [first, second] = await Promise.all(records.map(write));
        const isWritten = first.file !== second.file;
        const isReported = !sameValue(second.notes, notes);
        if (!isWritten && !isReported) dropped.push(field);
      }
      expect(dropped.sort()).toEqual((LEFT_OUT[kind][format] ?? []).toSorted());
    },
  );
});
