import fc from 'fast-check';
import { wordChanges } from './word-changes';

const marked = (runs) => runs.filter(({ changed }) => changed).map(({ text }) => text.trim());
const joined = (runs) => runs.map(({ text }) => text).join('');

it('marks only the words that changed', () => {
  const { before, after } = wordChanges(
    'Founded in 1890 by the old town council.',
    'Founded in 1891 by the new harbour council.',
  );
  expect(marked(before)).toEqual(['1890', 'old town']);
  expect(marked(after)).toEqual(['1891', 'new harbour']);
});

it('keeps both texts whole, however long', () => {
  const text = fc.string({ unit: fc.constantFrom('a', 'b', ' ', '\n', 'ω'), maxLength: 40 });
  const long = (word) => `${word} and `.repeat(5000) + word;
  fc.assert(
    fc.property(text, text, (older, newer) => {
      const { before, after } = wordChanges(older, newer);
      expect([joined(before), joined(after)]).toEqual([older, newer]);
    }),
    { examples: [[long('a'), long('b')]] },
  );
});

it.each([
  ['Γενικά Αρχεία του Κράτους', 'Γενικά Αρχεία του Νομού', 'Κράτους', 'Νομού'],
  ['دار الوثائق القومية بالقاهرة', 'دار الوثائق الوطنية بالقاهرة', 'القومية', 'الوطنية'],
  ['東京 𠮷田文書 目録', '東京 𠮟田文書 目録', '𠮷田文書', '𠮟田文書'],
])('marks whole words in %s', (older, newer, removed, added) => {
  const { before, after } = wordChanges(older, newer);
  expect([marked(before), marked(after)]).toEqual([[removed], [added]]);
});

it('finds a few changes far apart in a very long text', () => {
  const middle = ' and so on'.repeat(50_000);
  expect(marked(wordChanges(`One${middle} two`, `Three${middle} four`).after)).toEqual(['Three', 'four']);
});

it('leaves the shared start and end unmarked where too much has changed to compare', () => {
  const { after } = wordChanges(`Start ${'a '.repeat(5000)}end`, `Start ${'b '.repeat(5000)}end`);
  expect(marked(after)).toEqual(['b '.repeat(5000).trim()]);
});
