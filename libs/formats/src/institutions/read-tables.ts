import { fold } from '@metroon/language';
import { ExplainedError, sameValue } from '@metroon/model';
import { emptyReading, rejection, warning, type Format, type Reading, type ReadOptions } from '../reading';
import { oneLine, type Row, type Table } from '../table/table';
import { isDirectoryHeader } from './directory-table/read/table-columns';
import { readDirectoryTable } from './directory-table/read/read-directory-table';
import { refineColumns } from './rows/column-contents';
import { headerScore, mapColumns, type Column } from './rows/column-mapping';
import { RowCells } from './rows/row-cells';
import { readRow } from './rows/row-entry';

/** How far down a title and notes may push the header. */
const HEADER_SEARCH_ROWS = 30;

interface HeadedTable {
  table: Table;
  headerIndex: number;
  score: number;
}

function findHeader(table: Table, options: ReadOptions): HeadedTable {
  const scores = table.rows.slice(0, HEADER_SEARCH_ROWS).map(({ cells }) => headerScore(cells, options));
  const score = Math.max(0, ...scores);
  return { table, headerIndex: scores.indexOf(score), score };
}

const filledCells = ({ cells }: Row): string[] => cells.filter(Boolean);

/** Whether the last row is a total, or a remark that a blank row sets off from the table. */
function isFooter(row: Row, before: Row | undefined, columns: Column[], { lexicon }: ReadOptions): boolean {
  const [first = '', ...others] = filledCells(row);
  const onlyNumbers = others.every((cell) => /^[-\d\s.,]+$/.test(cell));
  if (onlyNumbers && lexicon.isTotal(first)) return true;
  const previousEnd =
    (before?.at.line ?? 0) + (before?.at.sheet ? 0 : (before?.cells.join('').split('\n').length ?? 1) - 1);
  const setOff = (row.at.line ?? 0) > previousEnd + 1;
  return (
    setOff &&
    others.length === 0 &&
    row.cells[0] === first &&
    columns.length > 2 &&
    filledCells(before ?? row).length > 2
  );
}

function readTable({ table, headerIndex }: HeadedTable, reading: Reading, options: ReadOptions): void {
  const [header, ...rows] = table.rows.slice(headerIndex);
  if (!header) return;
  for (const { at, cells } of table.rows.slice(0, headerIndex)) {
    reading.problems.push(warning('notARow', { text: oneLine(cells.join(' ')).trim() }, at));
  }
  if (isDirectoryHeader(header.cells)) return readDirectoryTable(table, [header, ...rows], reading, options);
  const columns = refineColumns(mapColumns(header.cells, options), rows, options);
  const used = columns.filter(({ index }) => header.cells[index] || rows.some(({ cells }) => cells[index]));
  reading.columns.push({
    sheet: table.sheet,
    mapped: used.flatMap(({ header, field, lang }) => (field ? [{ header, field, lang }] : [])),
    leftOver: used.filter(({ field }) => !field).map(({ header }) => header),
  });

  const errors = [...table.unreadable];
  rows.forEach((row, index) => {
    if (sameValue(row.cells, header.cells)) return;
    if (
      index === rows.length - 1 &&
      row.at.feature === undefined &&
      isFooter(row, rows.at(-2), columns, options)
    ) {
      reading.problems.push(warning('notARow', { text: oneLine(filledCells(row).join(' ')) }, row.at));
      return;
    }
    if (row.cells.slice(columns.length).some(Boolean)) {
      errors.push(rejection('tooManyCells', { cells: row.cells.length, columns: columns.length }, row.at));
      return;
    }
    const cells = new RowCells(row, columns, options);
    const entry = readRow(cells, row.at);
    if (!entry) {
      errors.push(rejection('noName', {}, row.at));
      return;
    }
    reading.entries.push(entry);
    reading.problems.push(...cells.problems);
  });
  reading.rejected += errors.length;
  reading.problems = reading.problems.concat(errors);
}

function noNameColumn(tables: Table[]): ExplainedError {
  const rows = tables.flatMap((table) => table.rows.slice(0, HEADER_SEARCH_ROWS));
  const [widest] = rows.toSorted((a, b) => filledCells(b).length - filledCells(a).length);
  if (!widest) return new ExplainedError('import.emptyFile');
  const headers = filledCells(widest)
    .slice(0, 30)
    .map((cell) => oneLine(cell).slice(0, 60));
  return new ExplainedError('import.noNameColumn', { headers: headers.join(', ') }, widest.at.line);
}

/** Reads the institutions from every table that is a list of them. */
export function readTables(format: Format, tables: Table[], options: ReadOptions): Reading {
  const headed = tables.map((table) => findHeader(table, options));
  const best = Math.max(0, ...headed.map(({ score }) => score));
  if (best === 0) throw noNameColumn(tables);

  const reading: Reading = emptyReading(format, 'institutions');
  // A sheet of notes or of staff may have a "name" too, but few of the other columns.
  const lists = headed.filter(({ score }) => score === best || (score > 2 && score * 2 > best));
  for (const list of lists) readTable(list, reading, options);
  const skipped = headed.filter((sheet) => !lists.includes(sheet) && sheet.table.rows.length > 0);
  if (skipped.length > 0) {
    reading.problems.push(
      warning('sheetsSkipped', { sheets: skipped.map(({ table }) => table.sheet).join(', ') }),
    );
  }
  const headers = lists.flatMap(({ table, headerIndex }) => table.rows[headerIndex]?.cells ?? []);
  for (const { header } of options.columns ?? []) {
    if (!headers.some((cell) => fold(oneLine(cell)) === fold(oneLine(header)))) {
      reading.problems.push(warning('noSuchColumn', { column: header }));
    }
  }
  if (reading.entries.length + reading.rejected === 0) reading.problems.push(warning('noRows', {}));
  return reading;
}
