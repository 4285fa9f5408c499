import { findLanguage, fold, overlayText } from '@metroon/language';
import {
  distinct,
  emptyDescription,
  ISAD_PROSE_ELEMENTS,
  ISAD_PROSE_KEYS,
  isWebAddress,
  type AccessPointKind,
  type Creator,
  type DescriptionDraft,
  type UnitDate,
} from '@metroon/model';
import { readDate, toSpan } from '../dated';
import { inTreeOrder, type UnitNode } from '../descriptions/in-tree-order';
import { readLevel } from '../descriptions/levels';
import { rejection, type Reading } from '../reading';
import { oneLine } from '../table/table';
import { readAtomDate } from './atom-dates';
import { NO_SCHEME, splitHistory } from './atom-marks';
import { unmarked, withPipes } from './atom-names';
import type { AtomRow } from './atom-row';
import { atomMeaning } from './atom-terms';

const ACCESS_POINTS: Record<string, AccessPointKind> = {
  subjectAccessPoints: 'subject',
  placeAccessPoints: 'place',
  nameAccessPoints: 'name',
  genreAccessPoints: 'genre',
};
/** A status that is empty, or says so in one of our languages. Any other keeps the unit private. */
const PUBLISHED = /^($|pubb?li|veroff|gepubl|δημοσι|објав|منشور|yes$|true$|1$)/;
const DATE_KINDS = new Map<string, UnitDate['kind']>([
  ['creation', 'creation'],
  ['accumulation', 'accumulation'],
  ['bulk', 'bulk'],
]);

function readEvents(row: AtomRow): Pick<DescriptionDraft, 'dates' | 'creators' | 'creatorHistory'> {
  const actors = row.positions('eventActors', 'creators');
  const types = row.positions('eventTypes');
  const texts = row.positions('eventDates', 'creationDates', 'creatorDates');
  const starts = row.positions('eventStartDates', 'creationDatesStart', 'creatorDatesStart');
  const ends = row.positions('eventEndDates', 'creationDatesEnd', 'creatorDatesEnd');
  const histories = row.positions('eventActorHistories', 'creatorHistories');
  const kindAt = (index: number): UnitDate['kind'] =>
    atomMeaning(types[index], row.lang, ['accumulation'] as const) ??
    DATE_KINDS.get(types[index]?.toLowerCase() ?? 'creation') ??
    'other';
  const dates = Array.from({ length: Math.max(texts.length, starts.length, ends.length) }, (_, index) => {
    // Without an end date, only the text tells a single date from an open range.
    const start = texts[index] && !ends[index] ? undefined : starts[index];
    const date = readAtomDate(row, oneLine(texts[index] ?? ''), { start, end: ends[index] ?? start });
    return date ? [{ ...date, kind: kindAt(index) }] : [];
  });
  const creators = actors.flatMap((actor, index): Creator[] => {
    const { name, identifier: value } = unmarked(oneLine(actor ?? ''));
    const role = kindAt(index) === 'creation' ? undefined : types[index];
    return name ? [{ name: row.text(name), role, authorityNumber: value ? { value } : undefined }] : [];
  });
  const told = histories.flatMap((history, index) =>
    history
      ? [actors.length > 1 && actors[index] ? `### ${oneLine(actors[index])}\n\n${history}` : history]
      : [],
  );
  return {
    dates: distinct(dates.flat()),
    creators: distinct(creators, ({ name, authorityNumber }) => JSON.stringify([name, authorityNumber])),
    creatorHistory: row.text(told.join('\n\n')),
  };
}

/** Our own word for a level wins in a file that a person may have typed, and AtoM's in our export. */
function levelOf(row: AtomRow): ReturnType<typeof readLevel> {
  const { lexicon } = row.options;
  const written = row.value('levelOfDescription');
  const read = readLevel(written, row.lang, lexicon);
  const level = atomMeaning(written, row.lang, [...lexicon.levels.keys()]);
  return level && (row.isOwn || read.levelName) ? { level } : read;
}

/** AtoM keeps physical storage from the public, so only that of our own export is taken for a box to ask for. */
function readOwnMarks(row: AtomRow): Partial<DescriptionDraft> {
  const { notes, history } = splitHistory(row.prose('generalNote')?.texts[row.lang]);
  row.cell('physicalObjectLocation');
  return {
    notes: row.text(notes),
    ...(history && { creatorHistory: row.text(history) }),
    container: row.list('physicalObjectName')[0],
  };
}

function readUnit(row: AtomRow): UnitNode {
  const line = (column: string): string | undefined => {
    const value = row.value(column);
    return value && row.isOwn ? withPipes(value) : value;
  };
  const labels = row.positions('alternativeIdentifierLabels');
  const holder = unmarked(row.value('repository') ?? '');
  const status = row.value('publicationStatus');
  const record: DescriptionDraft = {
    ...emptyDescription(row.lang),
    ...Object.fromEntries(ISAD_PROSE_ELEMENTS.map(({ key, prose }) => [key, row.prose(...prose.atom)])),
    ...levelOf(row),
    ...readEvents(row),
    ...(row.isOwn && readOwnMarks(row)),
    identifier: line('identifier'),
    otherIdentifiers: row
      .positions('alternativeIdentifiers')
      .flatMap((value, index) =>
        value
          ? [{ value, scheme: row.isOwn && labels[index] === NO_SCHEME ? undefined : labels[index] }]
          : [],
      ),
    title: row.text(line('title')),
    materialLanguages: row.list('language').flatMap((code) => findLanguage(code) ?? []),
    materialScripts: row.list('script').filter((code) => /^[A-Z][a-z]{3}$/.test(code)),
    accessPoints: Object.entries(ACCESS_POINTS).flatMap(([column, kind]) =>
      row.list(column).map((name) => ({ kind, name: row.text(name) })),
    ),
    onlineCopies: row
      .list('digitalObjectURI')
      .filter(isWebAddress)
      .map((url) => ({ url })),
    classification: row.text(row.value('classification')),
    relationshipDates: toSpan(readDate(row.value('relationshipDates') ?? '', undefined, row.at, row)),
    internal:
      !(PUBLISHED.test(fold(status ?? '')) || atomMeaning(status, row.lang, ['published'])) || undefined,
    source: { id: row.value('legacyId')?.replace(/\.0$/, '') },
  };
  return {
    at: row.at,
    record: { ...record, unmapped: row.unmapped() },
    holder: { codes: holder.identifier ? [holder.identifier] : [], name: holder.name || undefined },
  };
}

/** A further row with the same `legacyId` and another `culture`. */
function addTranslation({ record }: UnitNode, { record: translation }: UnitNode): void {
  for (const key of ['title', 'classification', ...ISAD_PROSE_KEYS] as const) {
    if (translation[key]) record[key] = overlayText(record[key], translation[key]);
  }
  for (const key of ['creators', 'accessPoints'] as const) {
    if (record[key].length !== translation[key].length) continue;
    record[key].forEach(
      (item, index) => (item.name = overlayText(item.name, translation[key][index]?.name ?? item.name)),
    );
  }
  record.internal ??= translation.internal;
}

/** Where rows are their own ancestors, cuts the circle so that one of them becomes a top level. */
function withoutLoops(parents: Map<UnitNode, UnitNode | undefined>): void {
  const settled = new Set<UnitNode>();
  for (const start of parents.keys()) {
    const path = new Set<UnitNode>();
    for (let at: UnitNode | undefined = start; at && !settled.has(at); at = parents.get(at)) {
      if (path.size === path.add(at).size) parents.set(at, undefined);
    }
    for (const node of path) settled.add(node);
  }
}

/** Parents may stand anywhere in the file. The importer looks for those that are missing. */
export function readAtomDescriptions(rows: AtomRow[], reading: Reading): void {
  const byId = new Map<string, UnitNode>();
  const parentIds = new Map<UnitNode, string | undefined>();
  for (const row of rows) {
    const parentId = row.value('parentId', 'qubitParentSlug')?.replace(/\.0$/, '');
    const node = readUnit(row);
    const { title, identifier, dates, source } = node.record;
    const first = byId.get(source.id ?? '');
    const isTranslation =
      first &&
      (row.isOwn
        ? row.lang !== first.record.lang
        : !(row.lang in (first.record.title?.texts ?? { [first.record.lang]: '' })));
    const fault = first
      ? !isTranslation && rejection('repeatedKey', { id: source.id ?? '', line: first.at.line ?? 0 }, row.at)
      : !(title ?? identifier ?? dates[0]) && !row.isOwn && rejection('noTitle', {}, row.at);
    if (fault) {
      reading.problems.push(fault);
      reading.rejected++;
    } else if (first) addTranslation(first, node);
    else {
      parentIds.set(node, parentId);
      if (source.id) byId.set(source.id, node);
    }
  }
  const parents = new Map(Array.from(parentIds, ([node, id]) => [node, byId.get(id ?? '')]));
  withoutLoops(parents);
  for (const [node, parent] of parents) if (parent) (parent.children ??= []).push(node);
  for (const [node, parent] of parents)
    if (!parent)
      reading.findingAids.push({
        units: inTreeOrder(node),
        idScope: 'source',
        partial: true,
        parentKey: parentIds.get(node),
      });
}
