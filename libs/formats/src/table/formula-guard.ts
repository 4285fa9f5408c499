const NUMBER = /^-?\d+([.,]\d+)?$/;
/**
 * The start of a formula, after any apostrophes. Text that already looks guarded is guarded again, so that
 * it reads back unchanged.
 */
const FORMULA = /^'*(\s*[=+\-@]|[\t\r])/;

/** A spreadsheet would run a cell that begins like a formula. After an apostrophe it stays text. */
export function guarded(text: string): string {
  return FORMULA.test(text) && !NUMBER.test(text) ? `'${text}` : text;
}

export function unguarded(cell: string): string {
  return cell.startsWith("'") && FORMULA.test(cell) ? cell.slice(1) : cell;
}
