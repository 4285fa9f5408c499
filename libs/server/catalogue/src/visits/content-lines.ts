// iCalendar (RFC 5545) and vCard (RFC 6350) share their syntax.

const LINE_BYTES = 75;

export function escapeValue(text: string): string {
  return text.replace(/[\\;,]/g, '\\$&').replace(/\r?\n|\r/g, '\\n');
}

function fold(line: string): string {
  let folded = '';
  let bytes = 0;
  for (const character of line) {
    const size = Buffer.byteLength(character);
    if (bytes + size > LINE_BYTES) {
      folded += '\r\n ';
      bytes = 1;
    }
    folded += character;
    bytes += size;
  }
  return folded;
}

/** Leaves out absent lines, and folds and ends the others as both formats require. */
export function contentLines(lines: (string | false | undefined)[]): string {
  return lines.flatMap((line) => (line ? [`${fold(line)}\r\n`] : [])).join('');
}
