import { originalOf, valuesOf, versionsOf } from '@metroon/language';
import {
  controlArea,
  currentNamesOf,
  headingOf,
  isApproximate,
  ISDIAH_ELEMENTS,
  mainSite,
  PROSE_ELEMENTS,
  type ContactKind,
  type PublicationHistory,
  type PublicInstitution,
  type Site,
  type SiteProseKey,
} from '@metroon/model';
import { OWN_KEY } from '../../reading';
import { withBareNameMark } from '../atom-bare-names';
import { withoutPipes } from '../atom-names';
import { atomTerm } from '../atom-terms';
import { dated, piped, RowWriter, type AtomContext, type AtomOutput, type Cells } from './atom-cells';
import { ATOM_FILES } from './atom-files';

/** Put before a plus sign, it stops a spreadsheet from running the cell. Unlike an apostrophe, it is invisible in AtoM. */
const ZERO_WIDTH_SPACE = '\u200b';
const PROSE = PROSE_ELEMENTS.filter(({ prose }) => ATOM_FILES.institutions.columns.includes(prose[0]));
/** The fields of a record and of its main site that this file writes, or reports by rules of its own. */
const HANDLED = [
  ...PROSE.map(({ key }) => key),
  ...`identifier holderKind country authorisedNames parallelNames otherNames types sites contactPersons relations aliases
  descriptionIdentifier status levelOfDetail languages scripts`.split(/\s+/),
];
const HANDLED_OF_SITE = [
  ...PROSE.map(({ key }) => key),
  ...'kind name street postalCode city district region country position contacts openingHours notices facts'.split(
    ' ',
  ),
];

function contactCells(row: RowWriter, record: PublicInstitution, site: Site | undefined): Cells {
  const all = (kind: ContactKind): string[] =>
    (site?.contacts ?? []).filter((one) => one.kind === kind).map(({ value }) => value);
  const numbers = (kind: ContactKind): string => all(kind).join('; ').replace(/^\+/, `${ZERO_WIDTH_SPACE}+`);
  const [person, ...otherPersons] = record.contactPersons;
  row.lose(
    '5.2.1',
    record.sites.length > 1 ||
      (site && site.kind !== 'visiting') ||
      site?.district ||
      site?.name ||
      (site?.position && !isApproximate(site.position)),
  );
  row.lose(
    '5.2.2',
    all('website').length > 1 || record.sites.some((other) => other !== site && other.contacts.length > 0),
  );
  row.lose('5.2.3', otherPersons.length > 0 || person?.role || person?.contacts.length);
  return {
    contactPerson: row.text('5.2.3', person?.name),
    streetAddress: row.text('5.2.1', site?.street),
    city: row.text('5.2.1', site?.city),
    region: row.text('5.2.1', site?.region),
    country: site?.country ?? record.country,
    postalCode: site?.postalCode,
    telephone: numbers('phone'),
    fax: numbers('fax'),
    email: all('email').join(', '),
    website: all('website')[0],
  };
}

function proseCells(row: RowWriter, record: PublicInstitution, site: Site | undefined): Cells {
  const cells = Object.fromEntries(
    PROSE.map(({ number, key, prose }) => {
      const text = record[key] ?? site?.[key as SiteProseKey];
      row.lose(
        number,
        record.sites.some((one) => (one[key as SiteProseKey] ?? text) !== text),
      );
      return [prose[0], row.prose(number, text)];
    }),
  );
  const hours = site?.hoursFromProse ? undefined : site?.openingHours;
  row.lose('5.4.1', (hours && cells.openingTimes) || site?.notices?.length);
  row.lose('5.4.2', Object.keys(site?.facts ?? {}).length);
  return {
    ...cells,
    openingTimes: cells.openingTimes || hours,
    maintenanceNote: withBareNameMark(withoutPipes(cells.maintenanceNote ?? ''), record),
  };
}

/** One row, since AtoM would take a translation for another institution. `labelOf` gives a type's label in a language. */
export function institutionRow(
  {
    id,
    name,
    record,
    history,
  }: { id: string; name: string; record: PublicInstitution; history: PublicationHistory },
  context: AtomContext & { labelOf(type: string, lang: string): string },
): AtomOutput {
  const heading = originalOf(headingOf(record));
  const row = new RowWriter(heading.lang, context);
  const site = mainSite(record.sites);
  // AtoM looks up even an empty status and level, so they are given as the page shows them.
  const { status, levelOfDetail } = controlArea(id, record, history);
  row.loseUnhandled(record, HANDLED, ISDIAH_ELEMENTS);
  row.loseUnhandled(site ?? {}, HANDLED_OF_SITE, ISDIAH_ELEMENTS);
  row.lose('holderKind', record.holderKind !== 'corporate');
  row.lose('5.1.1', record.aliases.length);
  row.lose('5.3.4', record.relations.length);
  row.lose('5.6.4', record.status && !atomTerm(status, row.culture));
  row.lose('5.6.5', record.levelOfDetail && !atomTerm(levelOfDetail, row.culture));
  const parallel = currentNamesOf(record)
    .flatMap(versionsOf)
    .map(({ text }) => text);
  return row.finish('ISDIAH', [
    {
      legacyId: OWN_KEY + id,
      identifier: record.identifier,
      authorizedFormOfName: name,
      parallelFormsOfName: piped(parallel.filter((other) => other !== heading.text)),
      otherFormsOfName: piped(
        record.otherNames.flatMap((other) => valuesOf(other.name).map((value) => dated(value, other.dates))),
      ),
      types: piped(record.types.map((type) => context.labelOf(type, row.culture.replace('_', '-')))),
      ...contactCells(row, record, site),
      ...proseCells(row, record, site),
      descriptionIdentifier: record.descriptionIdentifier,
      descriptionStatus: atomTerm(status, row.culture),
      levelOfDetail: atomTerm(levelOfDetail, row.culture),
      ...row.languages('5.6.7', record.languages, record.scripts),
      culture: row.culture,
    },
  ]);
}
