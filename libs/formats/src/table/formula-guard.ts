const NUMBER = /^-?\d+([.,]\d+)?$/;
/** With any apostrophes before it, so that a text which looks guarded is guarded too, and comes back as it was. */
const FORMULA = /^'*(\s*[=+\-@]|[\t\r])/;

/** A spreadsheet would run a cell that begins like a formula. After an apostrophe it stays text. */
export function guarded(text: string): string {
  return FORMULA.test(text) && !NUMBER.test(text) ? `'${text}` : text;
}

export function unguarded(cell: string): string {
  return cell.startsWith("'") && FORMULA.test(cell) ? cell.slice(1) : cell;
}
