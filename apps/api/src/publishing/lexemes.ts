import { compact, searchWords } from '@metroon/language';

const LONGEST_WHOLE = 200;

// Words hold only letters and digits, so no word of a text can begin like these.

/** Stands for a whole name or identifier, whatever its spaces and punctuation. */
export function wholeLexeme(text: string): string {
  return `=${[...compact(text)].slice(0, LONGEST_WHOLE).join('')}`;
}

/** Marks an institution with the identifier of its own authority record. */
export function authorityLexeme(identifier: string): string {
  return `^${wholeLexeme(identifier)}`;
}

export function countryLexeme(code: string): string {
  return `@${code}`;
}

/** PostgreSQL's weights, by what a word is part of. */
export const WEIGHTS = { name: 'A', identifier: 'B', place: 'C', other: 'D' } as const;

/** A `tsvector` holds a megabyte. */
const MOST_BYTES = 600_000;

/** A `tsvector` of some lexemes as they are, and of the words of some texts by weight, the weightiest first. */
export function wordVector(
  lexemes: string[],
  textsByWeight: Partial<Record<(typeof WEIGHTS)[keyof typeof WEIGHTS], string[]>>,
): string {
  const entries = new Set(lexemes.map((lexeme) => `'${lexeme}':1`));
  let bytes = 0;
  for (const [weight, texts] of Object.entries(textsByWeight)) {
    for (const word of new Set(texts.flatMap(searchWords))) {
      bytes += Buffer.byteLength(word) + 8;
      if (bytes < MOST_BYTES) entries.add(`'${word}':1${weight}`);
    }
  }
  return [...entries].join(' ');
}
