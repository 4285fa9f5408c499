const NUMBER = /^-?\d+([.,]\d+)?$/;
const FORMULA = /^(\s*[=+\-@]|[\t\r])/;

/** A spreadsheet would run a cell that begins like a formula. */
export const csvCell = (text: string): string =>
  `"${FORMULA.test(text) && !NUMBER.test(text) ? "'" : ''}${text.replaceAll('"', '""')}"`;

/** The byte order mark tells spreadsheets that this is UTF-8. */
export function csvText(rows: string[][]): string {
  return `\uFEFF${rows.map((row) => `${row.map(csvCell).join(',')}\r\n`).join('')}`;
}
