import { compact } from '@metroon/language';

const LONGEST_WHOLE = 200;

// Words hold only letters and digits, so no word of a text can begin like these.

/** Stands for a whole name or identifier, whatever its spaces and punctuation. */
export function wholeLexeme(text: string): string {
  return `=${[...compact(text)].slice(0, LONGEST_WHOLE).join('')}`;
}

export function countryLexeme(code: string): string {
  return `@${code}`;
}

/** PostgreSQL's weights, by what a word is part of. */
export const WEIGHTS = { name: 'A', identifier: 'B', place: 'C', other: 'D' } as const;
