import fc from 'fast-check';
import { CLOSENESS, firstOf, storeWords, Vocabulary, WordIndex } from '..';

const costs = {
  fields: [0, 1, 2, 3, 4, 5, 6],
  closeness: { [CLOSENESS.exact]: 0, [CLOSENESS.typo]: 10 },
  lacking: 0,
};
const FIELD_COSTS = { otherName: 2, mention: 5, prose: 6 };
const word = fc.constantFrom('ship', 'wool', 'salt', 'mill', 'farm');
const text = fc.record({
  field: fc.constantFrom(...Object.keys(FIELD_COSTS)),
  words: fc.array(word, { maxLength: 3 }),
});
const change = fc.tuple(fc.nat(30), fc.option(fc.array(text, { maxLength: 3 })));

const store = (texts) =>
  storeWords({ texts: texts.map(({ field, words }) => ({ field, lang: 'en', text: words.join(' ') })) });
const pairs = ({ slots, costs }) =>
  Array.from(slots, (slot, at) => [slot, costs[at]]).sort((a, b) => a[0] - b[0]);

function ask(index, vocabulary, clauses) {
  const formsOf = ([exact, typo]) =>
    new Map([
      [vocabulary.add(typo, 'en'), CLOSENESS.typo],
      [vocabulary.add(exact, 'en'), CLOSENESS.exact],
    ]);
  return pairs(index.withWords({ clauses: clauses.map((clause) => ({ forms: formsOf(clause) })) }, costs));
}

it('finds what a look at every record finds, through changes and the copying of its lists', () => {
  fc.assert(
    fc.property(
      fc.array(change, { minLength: 1, maxLength: 60 }),
      fc.array(fc.tuple(word, word), { minLength: 1, maxLength: 3 }),
      fc.constantFrom(1, 40),
      (changes, clauses, rounds) => {
        const vocabulary = new Vocabulary();
        const index = new WordIndex(vocabulary);
        const stored = changes.map(([slot, texts]) => [slot, texts && store(texts)]);
        for (let round = 0; round < rounds; round++)
          for (const [slot, words] of stored)
            if (words === null) index.remove(slot);
            else index.put(slot, words);

        const records = [...new Map(changes)].filter(([, texts]) => texts).sort((a, b) => a[0] - b[0]);
        const costOf = (texts, wanted) =>
          Math.min(
            ...texts.filter(({ words }) => words.includes(wanted)).map(({ field }) => FIELD_COSTS[field]),
          );
        const expected = records
          .map(([slot, texts]) => [
            slot,
            clauses.reduce(
              (sum, [exact, typo]) => sum + Math.min(costOf(texts, exact), costOf(texts, typo) + 10),
              0,
            ),
          ])
          .filter(([, cost]) => cost < Infinity);
        expect(ask(index, vocabulary, clauses)).toEqual(expected);

        const named = records.filter(([, texts]) =>
          texts.some(({ field, words }) => field === 'otherName' && words.join('') === clauses[0][0]),
        );
        expect(pairs(index.withWholes([clauses[0][0]], 0))).toEqual(named.map(([slot]) => [slot, 0]));
      },
    ),
    { seed: 6, numRuns: 150, size: 'max' },
  );
});

it('keeps lists that run over many slices, with wide gaps between their documents', () => {
  const vocabulary = new Vocabulary();
  const index = new WordIndex(vocabulary);
  const [common, rare] = [['ship'], ['ship', 'wool']].map((words) => store([{ field: 'prose', words }]));
  const slots = Array.from({ length: 60_000 }, (_, slot) => slot);
  for (const slot of slots) index.put(slot, slot % 17_001 === 0 ? rare : common);
  expect(ask(index, vocabulary, [['ship', 'ship']]).every(([slot], at) => slot === at)).toBe(true);
  expect(ask(index, vocabulary, [['ship', 'ship']])).toHaveLength(slots.length);
  expect(ask(index, vocabulary, [['wool', 'wool']]).map(([slot]) => slot)).toEqual([
    0, 17_001, 34_002, 51_003,
  ]);
});

it('pages through matches as a full sort would', () => {
  fc.assert(
    fc.property(fc.array(fc.nat(4), { size: 'medium' }), fc.integer({ min: 1, max: 7 }), (given, limit) => {
      const matches = { slots: Int32Array.from(given.keys()), costs: Float32Array.from(given) };
      const ties = given.map((_, slot) => (slot * 37) % 101);
      const seen = [];
      for (let page; (page = firstOf(matches, ties, limit, seen.at(-1))).length > 0;) seen.push(...page);
      expect(seen.map(({ slot }) => slot)).toEqual(
        [...given.keys()].sort((a, b) => given[a] - given[b] || ties[a] - ties[b]),
      );
    }),
    { seed: 6 },
  );
});
