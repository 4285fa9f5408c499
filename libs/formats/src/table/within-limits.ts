import { ExplainedError, LIMITS } from '@metroon/model';
import { rejection } from '../reading';
import type { Table } from './table';

export function assertColumns(count: number, line?: number): void {
  if (count > LIMITS.columns)
    throw new ExplainedError('import.tooManyColumns', { most: LIMITS.columns }, line);
}

/** Rejects each row that has an overlong cell. Empty cells at the end of a row do not count as columns. */
export function withinLimits({ rows, unreadable, ...table }: Table): Table {
  const kept: Table = { ...table, rows: [], unreadable: [...unreadable] };
  for (const row of rows) {
    const { at, cells } = row;
    assertColumns(cells.findLastIndex(Boolean) + 1, at.line);
    const column = cells.findIndex(({ length }) => length > LIMITS.fieldCharacters) + 1;
    if (column) kept.unreadable.push(rejection('cellTooLong', { column, most: LIMITS.fieldCharacters }, at));
    else
      kept.rows.push(cells.length > LIMITS.columns ? { ...row, cells: cells.slice(0, LIMITS.columns) } : row);
  }
  return kept;
}
