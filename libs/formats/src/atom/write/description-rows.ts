import { showText, UNDETERMINED, versionsOf, type Text } from '@metroon/language';
import {
  distinct,
  ISAD_ELEMENTS,
  ISAD_PROSE_ELEMENTS,
  type PublicDescription,
  type UnitDate,
} from '@metroon/model';
import { OWN_KEY } from '../../reading';
import { HISTORY_HEADING, NO_SCHEME, withStarredList } from '../atom-marks';
import { withoutPipes } from '../atom-names';
import { atomTerm, cultureOf } from '../atom-terms';
import {
  aligned,
  atomDate,
  piped,
  RowWriter,
  type AtomContext,
  type AtomOutput,
  type Cells,
} from './atom-cells';
import { ATOM_FILES } from './atom-files';

/** What the writer must know of a unit besides its record. */
export interface UnitPlace {
  id: string;
  parentId: string | undefined;
  /** Its holder's name in AtoM, unless that is its parent's. */
  repository: string | undefined;
  /** AtoM takes boxes of one name and location for one, so each fonds is a location. */
  location: string;
  /** The name in AtoM of each creator that has a record there. */
  actors: (string | undefined)[];
  /** For a level that AtoM lacks. */
  levelName: Text | undefined;
}

/** AtoM keeps these as notes, which it splits at `|`, and which no row translates. */
const NOTES = new Set<string>(['languageNote', 'publications', 'notes', 'archivistNote']);
const PROSE = ISAD_PROSE_ELEMENTS.filter(({ prose }) =>
  ATOM_FILES.descriptions.columns.includes(prose.atom[0] ?? ''),
);
const TRANSLATED = PROSE.filter(({ key }) => !NOTES.has(key));
/** The fields that this file writes, or reports by rules of its own. */
const HANDLED = [
  ...PROSE.map(({ key }) => key),
  ...`lang identifier otherIdentifiers title dates level levelName creators creatorHistory materialLanguages
  materialScripts accessPoints onlineCopies container classification relationshipDates`.split(/\s+/),
];
/** AtoM's events besides creation. A creator with any other role is simply a creator. */
const ENGLISH_EVENTS =
  /^(Accumulation|Collection|Contribution|Custody|Publication|Reproduction|Distribution|Broadcasting|Manufacturing)$/;

/** Creation is the default type in every culture. */
function eventType({ kind }: UnitDate, culture: string): string | undefined {
  if (kind === 'accumulation') return atomTerm(kind, culture) ?? 'Accumulation';
  return kind === 'bulk' ? 'Bulk' : kind === 'other' ? 'Other' : undefined;
}

function eventCells(row: RowWriter, { creators, dates }: PublicDescription, { actors }: UnitPlace): Cells {
  const who = creators.map(({ name, role }, index) => {
    const type = row.culture === 'en' && ENGLISH_EVENTS.test(role ?? '') ? role : undefined;
    row.lose('3.2.1', role !== type);
    return { actor: actors[index] ?? row.text('3.2.1', name), type };
  });
  const when = dates.map((date) => ({ date, type: eventType(date, row.culture) }));
  const isPair = who.length === 1 && who[0]?.type === when[0]?.type;
  const events: { actor?: string; date?: UnitDate; type?: string }[] = isPair
    ? [{ ...who[0], ...when[0] }, ...when.slice(1)]
    : [...who, ...when];
  return {
    eventActors: aligned(events.map(({ actor }) => actor)),
    eventTypes: aligned(events.map(({ type }) => type)),
    eventDates: aligned(events.map(({ date }) => date?.text)),
    eventStartDates: aligned(events.map(({ date }) => atomDate(date?.from))),
    eventEndDates: aligned(events.map(({ date }) => atomDate(date?.to))),
  };
}

function noteCells(row: RowWriter, record: PublicDescription, { translate }: AtomContext): Cells {
  const cells = Object.fromEntries(
    PROSE.filter(({ key }) => NOTES.has(key) && key !== 'notes').map(({ number, key, prose }) => [
      prose.atom[0] ?? key,
      withoutPipes(row.prose(number, record[key])),
    ]),
  );
  const history = row.text('3.2.2', record.creatorHistory);
  const heading = history && `${HISTORY_HEADING} ${translate({ key: 'standards:isad.creatorHistory' })}`;
  const note = [row.text('3.6.1', record.notes), heading, history].filter(Boolean).join('\n\n');
  return { ...cells, generalNote: withoutPipes(withStarredList(note)) };
}

/**
 * The cells that AtoM keeps in several languages, by culture. The unit's own takes any text that has no other.
 * AtoM would turn a cell with `|` into a bulleted list.
 */
function translatedCells(row: RowWriter, record: PublicDescription): Map<string, Cells> {
  const rows = new Map<string, Cells>([[row.culture, {}]]);
  const fields = [
    { number: '3.1.2', column: 'title', text: record.title },
    ...TRANSLATED.map(({ number, key, prose }) => ({
      number,
      column: prose.atom[0] ?? key,
      text: record[key],
    })),
  ];
  for (const { number, column, text } of fields) {
    for (const version of text ? versionsOf(text) : []) {
      const isOwn =
        version.lang === row.lang || version.lang === UNDETERMINED || text?.original === version.lang;
      const culture = cultureOf(version.lang) ?? (isOwn ? row.culture : undefined);
      const cells = rows.get(culture ?? '') ?? {};
      row.lose(number, !culture || cells[column]);
      if (culture)
        rows.set(culture, {
          [column]: withoutPipes(column === 'title' ? version.text : withStarredList(version.text)),
          ...cells,
        });
    }
  }
  return rows;
}

/** A unit's row, and one more for each other language. */
export function descriptionRows(
  record: PublicDescription,
  place: UnitPlace,
  context: AtomContext,
): AtomOutput {
  const row = new RowWriter(record.lang, context);
  const points = (kind: string): string =>
    piped(
      record.accessPoints
        .filter((point) => point.kind === kind)
        .map(({ name }) => row.text(`${kind}AccessPoints`, name)),
    );
  const otherIdentifiers = distinct(record.otherIdentifiers);
  row.loseUnhandled(record, HANDLED, ISAD_ELEMENTS);
  row.lose('digitalObjectURI', record.onlineCopies.length > 1);
  row.lose('ISDIAH 6.2', record.classification);
  row.lose('ISDIAH 6.3', record.relationshipDates);
  const own = {
    identifier: record.identifier && withoutPipes(record.identifier),
    title: record.title && withoutPipes(showText(record.title, record.lang).text),
    levelOfDescription:
      atomTerm(record.level, row.culture) ??
      (place.levelName ? showText(place.levelName, record.lang).text : record.level),
    repository: place.repository,
    ...row.languages('3.4.3', record.materialLanguages, record.materialScripts),
    ...noteCells(row, record, context),
    ...eventCells(row, record, place),
    digitalObjectURI: record.onlineCopies[0]?.url,
    ...Object.fromEntries(
      ['subject', 'place', 'name', 'genre'].map((kind) => [`${kind}AccessPoints`, points(kind)]),
    ),
    physicalObjectName: record.container && withoutPipes(record.container),
    physicalObjectLocation: record.container && withoutPipes(place.location),
    alternativeIdentifiers: aligned(otherIdentifiers.map(({ value }) => value)),
    // AtoM stops unless each has a label, and shows `NULL` as it stands.
    alternativeIdentifierLabels: aligned(otherIdentifiers.map(({ scheme }) => scheme ?? NO_SCHEME)),
  };
  const rows = Array.from(translatedCells(row, record), ([culture, cells], index) => {
    const published = atomTerm('published', culture);
    if (!published && !place.parentId) row.notes.push({ key: 'eac:atom.unpublished', values: { culture } });
    const keys = { legacyId: OWN_KEY + place.id, parentId: place.parentId && OWN_KEY + place.parentId };
    return {
      ...keys,
      ...(index === 0 && own),
      ...cells,
      // AtoM looks a status up among the culture's terms, and may stop if it has none. An empty one is not looked up.
      publicationStatus: published,
      culture,
    };
  });
  return row.finish('ISAD(G)', rows);
}
