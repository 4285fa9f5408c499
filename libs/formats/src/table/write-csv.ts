import { guarded } from './formula-guard';

/** Tells spreadsheets that the file is UTF-8. */
export const BYTE_ORDER_MARK = '\uFEFF';

export const csvCell = (text: string): string => `"${guarded(text).replaceAll('"', '""')}"`;

export function csvRow(cells: string[], lineEnd = '\r\n'): string {
  return cells.map((cell) => cell && csvCell(cell)).join(',') + lineEnd;
}

export function csvText(rows: string[][]): string {
  return `${BYTE_ORDER_MARK}${rows.map((row) => `${row.map(csvCell).join(',')}\r\n`).join('')}`;
}
