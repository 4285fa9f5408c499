import { originalOf, scriptOfLanguage, versionsOf } from '@metroon/language';
import {
  currentNamesOf,
  headingOf,
  identifierUrl,
  inverseOf,
  ISAAR_ELEMENTS,
  ISAAR_PROSE_ELEMENTS,
  ISAAR_TERMS_ELEMENTS,
  RELATION_CATEGORIES,
  toRichText,
  type AuthorityName,
  type AuthorityRelation,
  type AuthorityTerm,
  type PublicAuthority,
} from '@metroon/model';
import { relationKind } from '../../authorities/relation-kinds';
import { withBareNameMark } from '../atom-bare-names';
import { withStarredList } from '../atom-marks';
import { withoutPipes } from '../atom-names';
import { atomTerm } from '../atom-terms';
import {
  aligned,
  atomDate,
  dated,
  piped,
  RowWriter,
  type AtomContext,
  type AtomOutput,
  type Cells,
} from './atom-cells';
import { ATOM_FILES } from './atom-files';

/** A creator as the file of authority records has it. */
export interface AtomActor {
  name: string;
  culture: string;
}

const PROSE = ISAAR_PROSE_ELEMENTS.filter(({ prose }) => ATOM_FILES.authorities.columns.includes(prose));
const TERMS = ISAAR_TERMS_ELEMENTS.filter(({ terms }) => ATOM_FILES.authorities.columns.includes(terms));
/** The fields that this file writes, or reports by rules of its own. */
const HANDLED = [
  ...[...PROSE, ...TERMS].map(({ key }) => key),
  ...`identifier aliases entityType authorisedNames parallelNames standardisedNames otherNames entityIdentifiers
  datesOfExistence relations resources status levelOfDetail languages scripts`.split(/\s+/),
];

/** AtoM's more exact types of relation, which a record from AtoM keeps as its role. */
const ENGLISH_ROLES =
  /^(controls|is (controlled|owned) by|is the (owner|provider|client|business partner|friend|(grand)?(parent|child)|sibling|spouse|cousin) of)$/;

/** Bare places and undated functions are AtoM's terms. All else is prose. */
function termCells(row: RowWriter, record: PublicAuthority): Cells {
  const places = record.places.filter(({ name, role, dates, note }) => name && !(role ?? dates ?? note));
  const occupations = record.functions.filter(({ name, role, dates }) => name && !(role ?? dates));
  const prose = TERMS.map(({ number, key, terms }) => {
    const passage = ({ name, role, dates, note }: AuthorityTerm): string[] => {
      const label = [row.text(number, role), row.text(number, name)].filter(Boolean).join(': ');
      return [toRichText(label ? dated(label, dates) : (dates?.text ?? '')), row.text(number, note) ?? ''];
    };
    const rest = record[key].filter((term) => !places.includes(term) && !occupations.includes(term));
    return [terms, withStarredList(rest.flatMap(passage).filter(Boolean).join('\n\n'))] as const;
  });
  return {
    ...Object.fromEntries(prose),
    placeAccessPoints: piped(places.map(({ name }) => row.text('5.2.3', name))),
    actorOccupations: aligned(occupations.map(({ name }) => row.text('5.2.5', name))),
    actorOccupationNotes: aligned(occupations.map(({ note }) => row.prose('5.2.5', note))),
  };
}

/** One row, since AtoM would take a translation for another creator. */
export function authorityRow(
  record: PublicAuthority,
  name: string,
  context: AtomContext,
): AtomOutput & { actor: AtomActor } {
  const heading = originalOf(headingOf(record));
  const row = new RowWriter(heading.lang, context);
  const actor = { name: withoutPipes(name), culture: row.culture };
  const names = (all: AuthorityName[]): string =>
    piped(all.flatMap((one) => versionsOf(one.name).map(({ text }) => dated(text, one.dates))));
  const prose = Object.fromEntries(
    PROSE.map(({ number, key, prose }) => [prose, row.prose(number, record[key])]),
  );
  row.lose(
    '5.1.2',
    record.authorisedNames.length > 1 || record.authorisedNames.some(({ dates, rules }) => dates ?? rules),
  );
  row.loseUnhandled(record, HANDLED, ISAAR_ELEMENTS);
  row.lose('5.4.1', record.aliases.length);
  row.lose(
    '5.4.7',
    record.languages.some((tag) => tag !== heading.lang) ||
      record.scripts.some((code) => code !== scriptOfLanguage(heading.lang)),
  );
  row.lose('6', record.resources.length);
  const cells = {
    culture: row.culture,
    typeOfEntity: row.term('5.1.1', record.entityType),
    authorizedFormOfName: actor.name,
    parallelFormsOfName: piped(
      currentNamesOf(record)
        .flatMap(versionsOf)
        .map(({ text }) => (text === heading.text ? undefined : text)),
    ),
    standardizedFormsOfName: names(record.standardisedNames),
    otherFormsOfName: names(record.otherNames),
    corporateBodyIdentifiers: piped(
      record.entityIdentifiers.map((number) => identifierUrl(number) ?? number.value),
    ),
    datesOfExistence: record.datesOfExistence?.text,
    ...prose,
    ...termCells(row, record),
    maintenanceNotes: withBareNameMark(withoutPipes(prose.maintenanceNotes ?? ''), record),
    descriptionIdentifier: record.identifier,
    status: row.term('5.4.4', record.status),
    levelOfDetail: row.term('5.4.5', record.levelOfDetail),
  };
  return { ...row.finish('ISAAR(CPF)', [cells]), actor };
}

/** The most exact of AtoM's types that a culture has. */
function relationType({ kind, role = '' }: AuthorityRelation, culture: string): string | undefined {
  if (culture === 'en' && ENGLISH_ROLES.test(role) && relationKind(role) === kind) return role;
  return (
    atomTerm(kind === 'family' ? 'familyTie' : kind, culture) ?? atomTerm(RELATION_CATEGORIES[kind], culture)
  );
}

/**
 * The relations whose other end is in the file of authority records, since AtoM takes no bare name.
 * It adds each converse itself, so `written` remembers the pairs from one record to the next.
 */
export function relationshipRows(
  subject: AtomActor,
  relations: (AuthorityRelation & { object: AtomActor | undefined })[],
  written: Set<string>,
): AtomOutput {
  const { culture } = subject;
  const row = new RowWriter(culture.replace('_', '-'), { lang: culture });
  const rows = relations.flatMap(({ object, ...relation }) => {
    const { kind, dates, note } = relation;
    row.lose('5.3.1', !object);
    if (!object) return [];
    const key = JSON.stringify([subject.name, kind, object.name]);
    row.lose('5.3.4', written.has(key) && dates);
    if (written.has(key) || written.has(JSON.stringify([object.name, inverseOf(kind), subject.name])))
      return [];
    written.add(key);
    const type = relationType(relation, culture);
    if (!type || object.culture !== culture)
      row.notes.push({ key: 'eac:atom.skippedRelation', values: { name: object.name } });
    return {
      subjectAuthorizedFormOfName: subject.name,
      relationType: type ?? relationType(relation, 'en'),
      objectAuthorizedFormOfName: object.name,
      description: row.prose('5.3.3', note),
      date: dates?.text,
      startDate: atomDate(dates?.from),
      endDate: atomDate(dates?.to),
      culture,
    };
  });
  return row.finish('ISAAR(CPF)', rows);
}
