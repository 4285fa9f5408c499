import fc from 'fast-check';
import { directionOf, findLanguage, fold, searchLetters, searchWords, showText } from '.';

it.each([
  ['pt-BR', 'pt-BR'],
  ['fr-CA', 'fr'],
  ['pt', 'pt-BR'],
  ['de', 'el'],
])('shows a reader of %s the text in %s', (reader, lang) => {
  expect(showText({ original: 'el', texts: { el: 'α', fr: 'f', 'pt-BR': 'p' } }, reader).lang).toBe(lang);
});

it.each([
  ['fre', 'fr'],
  ['deu', 'de'],
  ['pt_BR', 'pt-BR'],
  ['Ελληνικά', 'el'],
  ['macédonien', 'mk'],
  ['no such thing', undefined],
])('reads the language %s as %s', (written, tag) => expect(findLanguage(written)).toBe(tag));

it('knows the direction of a language by its script', () => {
  expect(['ar', 'he', 'az-Arab', 'el', 'und'].map(directionOf)).toEqual(['rtl', 'rtl', 'rtl', 'ltr', 'auto']);
});

it.each([
  ['Gießen', 'GIESSEN'],
  ['Κράτους', 'ΚΡΑΤΟΥΣ'],
  ['Łódź', 'lodz'],
  ['İstanbul', 'istanbul'],
  ['الوَثائق', 'الوثائق'],
])('folds %s like %s', (one, other) => expect(fold(one)).toBe(fold(other)));

it('splits any text into words of letters and digits, however it is normalised', () => {
  fc.assert(
    fc.property(fc.string({ unit: 'grapheme' }), (text) => {
      expect(searchWords(text).join('')).toMatch(/^[\p{L}\p{N}\p{M}]*$/u);
      expect(searchWords(text.normalize('NFD'))).toEqual(searchWords(text));
    }),
    { seed: 4 },
  );
});

it('folds a word letter by letter as it folds the whole', () => {
  const letter = fc
    .integer({ min: 0xc0, max: 0x6ff })
    .map(String.fromCharCode)
    .filter((one) => /\p{L}/u.test(one));
  fc.assert(
    fc.property(fc.string({ unit: letter, minLength: 1, maxLength: 12 }), (word) => {
      expect(searchWords(word).join('')).toBe(searchLetters(word));
    }),
    { seed: 1, numRuns: 2000 },
  );
});
