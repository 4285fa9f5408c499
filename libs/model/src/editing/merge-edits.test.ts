import fc from 'fast-check';
import { fieldChanges, flagTranslations } from './field-changes';
import { mergeEdits } from './merge-edits';

const text = (en, fr?) => ({ original: 'en', texts: { en, ...(fr && { fr }) } });
const site = (street, more = {}) => ({ kind: 'visiting', street: text(street), contacts: [], ...more });
const base = { history: text('Old', 'Vieux'), types: ['a'], sites: [site('Quay'), site('Hill')] };

it('joins edits of different fields, languages and list items', () => {
  const mine = { history: text('Older', 'Vieux'), types: ['a', 'b'], sites: [site('Hill', { seats: 3 })] };
  const theirs = {
    history: text('Old', 'Ancien'),
    types: ['c'],
    sites: [site('Quay'), site('Hill', { minimumAge: 16 }), site('Moor')],
  };
  expect(mergeEdits(base, mine, theirs)).toEqual({
    merged: {
      history: text('Older', 'Ancien'),
      types: ['b', 'c'],
      sites: [site('Hill', { seats: 3, minimumAge: 16 }), site('Moor')],
    },
    conflicts: [],
  });
});

it('reports a field that both changed, and an item that one changed and the other removed', () => {
  const mine = { ...base, history: text('Mine', 'Vieux'), sites: [site('Hill')] };
  const theirs = {
    ...base,
    history: text('Theirs', 'Vieux'),
    sites: [site('Quay', { seats: 1 }), site('Hill')],
  };
  const { merged, conflicts } = mergeEdits(base, mine, theirs, () => 'theirs');
  expect(conflicts.map(({ path }) => path.join('.'))).toEqual(['history.texts.en', 'sites.1']);
  expect(merged).toEqual(theirs);
});

it('loses no change that only one side made', () => {
  const fields = fc.dictionary(fc.constantFrom('a', 'b', 'c', 'd'), fc.integer({ min: 0, max: 2 }), {
    noNullPrototype: true,
  });
  fc.assert(
    fc.property(fields, fields, fields, (before, mine, theirs) => {
      const { merged, conflicts } = mergeEdits({ before }, { before: mine }, { before: theirs });
      for (const key of 'abcd') {
        const clashes = mine[key] !== before[key] && theirs[key] !== before[key] && mine[key] !== theirs[key];
        expect(merged.before[key]).toBe(mine[key] === before[key] ? theirs[key] : mine[key]);
        expect(conflicts.some(({ path }) => path[1] === key)).toBe(clashes);
      }
    }),
    { seed: 5 },
  );
});

it('lists changes by field and language, whatever was inserted before them', () => {
  const after = {
    ...base,
    history: text('Old', 'Ancien'),
    sites: [site('Moor'), site('Quay'), site('Hill', { seats: 2 })],
  };
  expect(fieldChanges(base, after).map(({ path, before, after }) => [path.join('.'), before, after])).toEqual(
    [
      ['history.texts.fr', 'Vieux', 'Ancien'],
      ['sites.0.kind', undefined, 'visiting'],
      ['sites.0.street.texts.en', undefined, 'Moor'],
      ['sites.2.seats', undefined, 2],
    ],
  );
});

it('flags a translation whose original changed, until it changes too', () => {
  const flagged = flagTranslations(base, { ...base, history: text('New', 'Vieux') });
  expect(flagged.history.outdated).toEqual(['fr']);
  expect(flagTranslations(flagged, flagged).history.outdated).toEqual(['fr']);
  expect(
    flagTranslations(flagged, { history: { ...text('New', 'Neuf'), outdated: ['fr'] } }).history,
  ).toEqual(text('New', 'Neuf'));
});
