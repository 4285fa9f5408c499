import type { Location, Problem } from '../reading';

export interface Row {
  at: Location;
  cells: string[];
}

/** Cells as text, without the blank rows. The header is one of the first rows. */
export interface Table {
  sheet?: string;
  rows: Row[];
  /** One error for each row that could not be split into cells. */
  unreadable: Problem[];
}

/** The text of a cell without what spreadsheets and pasting add to it. */
export function cleanCell(cell: string): string {
  // Plain words with single spaces between them need none of this.
  if (!/[^ -~]|^[ =]| $| {2}|_x000D_/.test(cell)) return cell;
  return cell
    .replace(/_x000D_|\r(?=\n)/g, '')
    .replace(/[\r\v]/g, '\n')
    .replace(/[^\P{Cc}\t\n]|[\ufeff\u200b\u00ad]/gu, '')
    .replace(/[^\S\n]+/g, ' ')
    .replace(/ ?\n ?/g, '\n')
    .trim()
    .replace(/^="([^"]*)"$/, '$1')
    .toWellFormed()
    .normalize('NFC');
}

export function toRows(rows: Row[], clean = cleanCell): Row[] {
  return rows
    .map(({ at, cells }) => ({ at, cells: cells.map(clean) }))
    .filter(({ cells }) => cells.some(Boolean));
}

export function oneLine(text: string): string {
  return text.replace(/\s+/g, ' ');
}
