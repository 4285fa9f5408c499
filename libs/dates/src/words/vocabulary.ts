import { fold } from '@metroon/language';
import type { Kind, Token } from '../token';
import { ERAS, FRACTIONS, MARKERS, PARTS } from './markers';
import { HIJRI_MONTHS, MONTHS, REPUBLICAN_MONTHS } from './months';
import { DECADES, ITALIAN_CENTURIES, LAST, ORDINALS, TENS } from './numerals';

/**
 * One table for all languages, because the language of a description is often missing or wrong.
 * Keys are folded words joined by single spaces.
 */
export const VOCABULARY = new Map<string, Token>();

/** The opening words of every phrase, so that the scanner knows when to look further. */
export const PHRASE_OPENINGS = new Set<string>();

/** `a, b(|c)` stands for a, b and bc. */
function define(list: string, kind: Kind, meaning: Partial<Token> = {}): void {
  for (const phrase of list.split(', ').flatMap(spellings)) {
    const words = fold(phrase).match(/\p{L}+/gu) ?? [];
    const text = words.join(' ');
    if (!VOCABULARY.has(text)) VOCABULARY.set(text, { kind, text, value: 0, ...meaning });
    for (let count = 1; count < words.length; count++) PHRASE_OPENINGS.add(words.slice(0, count).join(' '));
  }
}

function spellings(pattern: string): string[] {
  const [group, choices] = /\(([^)]*)\)/.exec(pattern) ?? [];
  if (!group || !choices) return [pattern];
  return choices.split('|').flatMap((choice) => spellings(pattern.replace(group, choice)));
}

MONTHS.forEach((list, index) => define(list, 'month', { value: index + 1 }));
HIJRI_MONTHS.forEach((list, index) => define(list, 'month', { value: index + 1, era: 'hijri' }));
REPUBLICAN_MONTHS.forEach((list, index) => define(list, 'month', { value: index + 1, era: 'republican' }));
for (const [kind, lists] of Object.entries(MARKERS)) define(lists.join(', '), kind as Kind);
for (const [era, list] of ERAS) define(list, 'era', { era });
for (const [part, list] of PARTS) define(list, 'part', { part });
for (const [value, list] of FRACTIONS) define(list, 'fraction', { value });
ORDINALS.forEach((list, index) => define(list, 'ordinal', { value: index + 1 }));
define(LAST, 'ordinal', { value: -1 });
TENS.forEach((list, index) => define(list, 'ordinal', { value: 20 + index * 10 }));
DECADES.forEach((list, index) => define(list, 'decade', { value: 20 + index * 10 }));
ITALIAN_CENTURIES.forEach((list, index) => define(list, 'century', { value: 13 + index }));
