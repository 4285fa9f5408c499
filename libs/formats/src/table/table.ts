import type { Location, Problem } from '../reading';

export interface Row {
  at: Location;
  cells: string[];
  /** The cells before they were cleaned, if any differs. */
  written?: string[];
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
  // Most cells are plain words with single spaces, and need no cleaning.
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

export function toRows(rows: Row[], decode = (cell: string): string => cell): Row[] {
  return rows.flatMap(({ at, cells: given, written = given }) => {
    const cells = given.map((cell) => cell && decode(cleanCell(cell)));
    if (!cells.some(Boolean)) return [];
    return cells.every((cell, index) => cell === written[index])
      ? { at, cells }
      : { at, cells, written: written.map(decode) };
  });
}

export function oneLine(text: string): string {
  return text.replace(/\s+/g, ' ');
}
