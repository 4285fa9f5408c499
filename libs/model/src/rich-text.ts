// The prose of descriptions and authority records is Markdown, as in AtoM, limited to paragraphs,
// headings, lists, emphasis and links. HTML in it is text.

/** Plain text as Markdown that reads the same, with no more backslashes than that takes. */
export function escapeInline(text: string): string {
  return text.replace(/[\\*]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])|\](?=\()/gu, '\\$&');
}

/** Keeps a line from being read as a heading or a list item. */
export function escapeLineStart(line: string): string {
  return line.replace(/^(#{1,6}|[-+])(?=\s|$)/, '\\$1').replace(/^(\d{1,9})([.)])(?=\s|$)/, '$1\\$2');
}

export function toRichText(plain: string): string {
  return escapeInline(plain).split('\n').map(escapeLineStart).join('\n');
}

/** The words of rich text, for the index and for summaries. */
export function toPlainText(rich: string): string {
  return rich.replace(
    /\\([^\p{L}\p{N}\s])|\[((?:\\.|[^[\]\\]){0,2000})\]\([^\s)]*\)|\*+|^ *(?:#+|-) /gmu,
    (_all, escaped?: string, label?: string) => escaped ?? (label ? toPlainText(label) : ''),
  );
}
