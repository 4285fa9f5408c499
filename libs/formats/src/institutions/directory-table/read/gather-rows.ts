import type { Location } from '../../../reading';
import { joinCells } from '../../../table/write-xlsx';
import { CONTINUATION, PLACING_HEADERS } from '../layout';

/** The filled cells of a row by their column's index, and by its header where that is one of ours. */
export interface TableRow {
  at: Location;
  cells: Map<number, string>;
  get(header: string): string | undefined;
}

/**
 * Adds the text of each continuation to the row that it continues. A continuation whose first row is
 * missing is read as an ordinary row.
 */
export function joinContinuations(rows: TableRow[], placing: Set<number>): TableRow[] {
  const rests = rows.filter((row) => row.get(CONTINUATION));
  if (rests.length === 0) return rows;
  const placeOf = (row: TableRow): string => PLACING_HEADERS.map((header) => row.get(header)).join('\n');
  const starts = new Map(rows.filter((row) => !row.get(CONTINUATION)).map((row) => [placeOf(row), row]));
  const joined = new Set<TableRow>();
  for (const rest of rests.sort((a, b) => Number(a.get(CONTINUATION)) - Number(b.get(CONTINUATION)))) {
    const start = starts.get(placeOf(rest));
    if (!start) continue;
    joined.add(rest);
    for (const [index, text] of rest.cells)
      if (!placing.has(index)) start.cells.set(index, joinCells(start.cells.get(index) ?? '', text));
  }
  return rows.filter((row) => !joined.has(row));
}

/** A row that was copied to describe another institution still has the id of the first. */
function apartFromCopies(rows: TableRow[]): TableRow[][] {
  const slots = new Set(rows.map((row) => `${row.get('site')} ${row.get('culture')}`));
  return slots.size === rows.length
    ? [rows]
    : [...Map.groupBy(rows, (row) => row.get('identifier')).values()];
}

/** The rows of each institution: those with one `legacyId`, and those without one that have its identifier. */
export function gatherRows(rows: TableRow[]): TableRow[][] {
  const ids = new Map<string | undefined, string | undefined>();
  for (const row of rows)
    if (row.get('legacyId') && row.get('identifier')) ids.set(row.get('identifier'), row.get('legacyId'));
  const groups = Map.groupBy(rows, (row) => {
    const identifier = row.get('identifier');
    return row.get('legacyId') ?? ids.get(identifier) ?? (identifier === undefined ? row : `\n${identifier}`);
  });
  return [...groups.values()].flatMap(apartFromCopies);
}
