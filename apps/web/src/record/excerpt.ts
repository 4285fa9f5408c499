const LENGTH = 200;

/** The beginning of a text on one line, for search engines and link previews. */
export function excerpt(text: string): string {
  const letters = [...text.slice(0, 4 * LENGTH).replace(/\s+/g, ' ')];
  return letters.length > LENGTH ? `${letters.slice(0, LENGTH).join('')}…` : letters.join('');
}
