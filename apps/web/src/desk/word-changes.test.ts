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
