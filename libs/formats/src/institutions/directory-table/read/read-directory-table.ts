import { findLanguage, retag, UNDETERMINED } from '@metroon/language';
import { distinct, headingOf, identifiersOf, sameValue } from '@metroon/model';
import {
  PENDING_LANGUAGE,
  rejection,
  warning,
  type Entry,
  type Reading,
  type ReadOptions,
} from '../../../reading';
import { cleanCell, type Row, type Table } from '../../../table/table';
import { SHAPES } from '../../values/columns';
import { entryOf } from '../../values/entry-of-values';
import type { GivenValue } from '../../values/given-values';
import { RowCells } from '../../rows/row-cells';
import { readIdentifiers, readRelations } from '../../rows/row-entry';
import { readVisit } from '../../rows/row-visit';
import { gatherRows, joinContinuations, type TableRow } from './gather-rows';
import { CONTINUATION, headerOf, markOf, MARKS, PLACING_HEADERS, splitItems } from '../layout';
import { mapDirectoryColumns, type DirectoryColumn } from './table-columns';

interface PlacedRow {
  row: TableRow;
  site: number;
  lang: string;
}

const nameOf = ({ role, column }: DirectoryColumn): string | undefined =>
  role ?? (column && headerOf(column));

/** Gives each row its site and language. A row whose site already has a row in that language starts a new site. */
function placeRows(rows: TableRow[], reading: Reading, options: ReadOptions): PlacedRow[] {
  const placed: PlacedRow[] = [];
  const stated = rows.map((row) => Math.max(0, Math.trunc(Number(row.get('site'))) || 0));
  rows.forEach((row, index) => {
    const value = row.get('culture');
    const known = value === undefined ? undefined : findLanguage(value);
    if (value && !known)
      reading.problems.push(warning('unknownLanguage', { column: 'culture', value }, row.at));
    const lang =
      known ??
      placed[0]?.lang ??
      findLanguage(row.get('originalCulture') ?? '') ??
      options.lang ??
      PENDING_LANGUAGE;
    const site = stated[index] || 1;
    const isTaken = placed.some((one) => one.lang === lang && one.site === site);
    placed.push({
      row,
      lang,
      site: isTaken ? Math.max(...stated, ...placed.map((one) => one.site)) + 1 : site,
    });
  });
  return placed.sort((a, b) => a.site - b.site);
}

function valuesIn({ row, site, lang }: PlacedRow, columns: DirectoryColumn[]): GivenValue[] {
  const [originals, outdated, unknown] = MARKS.map((header) => splitItems(row.get(header) ?? ''));
  return [...row.cells].flatMap(([index, cell]) => {
    const { column, lang: own = lang } = columns[index] ?? {};
    if (!column) return [];
    const { ofSite, isList, isText } = SHAPES[column];
    return (isList ? splitItems(cell) : [cell]).flatMap((text, item): GivenValue[] => {
      const value = { column, site: ofSite ? site : 0, item, text, at: row.at };
      if (!text || !isText) return text ? [value] : [];
      const has = (marks: string[] = []): boolean => own === lang && marks.includes(markOf(column, item));
      return [
        {
          ...value,
          lang: has(unknown) ? UNDETERMINED : own,
          original: has(originals),
          outdated: has(outdated),
        },
      ];
    });
  });
}

/** Reads the columns that are not ours as in any other list. */
function addOthers({ record }: Entry, { site, lang }: PlacedRow, others: RowCells): void {
  const added = identifiersOf(readIdentifiers(others)).filter(({ value }) => value !== record.identifier);
  if (added.length > 0) record.aliases = distinct([...record.aliases, ...added]);
  record.relations.push(...retag(readRelations(others, headingOf(record)), PENDING_LANGUAGE, lang));
  const notices = retag(readVisit(others).notices ?? [], PENDING_LANGUAGE, lang);
  if (notices.length > 0) {
    if (record.sites.length === 0) record.sites.push({ kind: 'visiting', contacts: [] });
    const own = record.sites[Math.min(site, record.sites.length) - 1];
    if (own) own.notices = [...(own.notices ?? []), ...notices];
  }
  record.unmapped.push(...others.unmapped);
}

function tableRows(rows: Row[], columns: DirectoryColumn[]): TableRow[] {
  const indexes = new Map(columns.toReversed().map((column) => [nameOf(column), column.index]));
  const all = rows.map(({ at, cells: cleaned, written = cleaned }): TableRow => {
    const cells = new Map<number, string>();
    written.forEach((cell, index) => cleaned[index] && cells.set(index, cell.trim()));
    return { at, cells, get: (header) => cells.get(indexes.get(header) ?? -1) };
  });
  return joinContinuations(
    all,
    new Set([...PLACING_HEADERS, CONTINUATION].map((name) => indexes.get(name) ?? -1)),
  );
}

/** Reads a table that Metroon wrote and someone may have edited. Nothing in it is tidied or taken for a placeholder. */
export function readDirectoryTable(
  table: Table,
  [header, ...body]: [Row, ...Row[]],
  reading: Reading,
  options: ReadOptions,
): void {
  const columns = mapDirectoryColumns(header.cells, options);
  const foreign = columns.filter((column) => !nameOf(column));
  const isTooWide = ({ cells }: Row): boolean => cells.slice(columns.length).some(Boolean);
  const isHeader = ({ cells }: Row): boolean =>
    cells[0] === header.cells[0] && sameValue(cells, header.cells);
  const rows = tableRows(
    body.filter((row) => !isTooWide(row) && !isHeader(row)),
    columns,
  );
  const errors = [
    ...table.unreadable,
    ...body
      .filter(isTooWide)
      .map(({ at, cells }) =>
        rejection('tooManyCells', { cells: cells.length, columns: columns.length }, at),
      ),
  ];
  for (const group of gatherRows(rows)) {
    const placed = placeRows(group, reading, options);
    const values = placed.flatMap((one) => valuesIn(one, columns));
    const { entry, problems } = entryOf(values, group[0]?.at ?? {}, options);
    reading.problems.push(...problems);
    if (!entry) {
      errors.push(...group.map(({ at }) => rejection('noName', {}, at)));
      continue;
    }
    for (const one of placed.filter(({ row }) => foreign.some(({ index }) => row.cells.has(index)))) {
      const cells = columns.map(({ index }) => cleanCell(one.row.cells.get(index) ?? ''));
      const others = new RowCells({ at: one.row.at, cells }, foreign, options);
      addOthers(entry, one, others);
      if (entry.exported) entry.exported.intact = false;
      reading.problems.push(...others.problems);
    }
    reading.entries.push(entry);
  }
  const filled = new Set(rows.flatMap(({ cells }) => [...cells.keys()]));
  const used = columns.filter(({ index }) => filled.has(index));
  reading.columns.push({
    sheet: table.sheet,
    mapped: used.flatMap(({ header, lang, column, role, field = column ?? role }) =>
      field ? [{ header, field, lang }] : [],
    ),
    leftOver: used.filter((column) => !column.field && !nameOf(column)).map(({ header }) => header),
  });
  reading.rejected += errors.length;
  reading.problems = reading.problems.concat(errors);
}
