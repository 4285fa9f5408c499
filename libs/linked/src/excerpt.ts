/** The beginning of a text on one line, as for search engines and link previews. */
export function excerpt(text: string, length = 200): string {
  const letters = [...text.slice(0, 4 * length).replace(/\s+/g, ' ')];
  return letters.length > length ? `${letters.slice(0, length).join('')}…` : letters.join('');
}
