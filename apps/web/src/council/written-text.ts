import type { Text } from '@metroon/language';

/** What was typed in each language, as a text. Its original stays the same while that language is filled. */
export function writtenText(typed: Text['texts'], original: string): Text | null {
  const filled = Object.entries(typed).flatMap(([lang, text]): [string, string][] =>
    text.trim() ? [[lang, text.trim()]] : [],
  );
  const texts = Object.fromEntries(filled);
  return filled[0] ? { original: original in texts ? original : filled[0][0], texts } : null;
}
