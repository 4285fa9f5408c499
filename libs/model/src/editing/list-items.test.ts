import { stableJson } from '../same-value';
import { carryItemIds } from './carry-item-ids';
import { fieldChanges } from './field-changes';
import { newItem, withChangedItem } from './item-ids';
import { mergeEdits, mergeRestated } from './merge-edits';

const text = (en, others = {}) => ({ original: 'en', texts: { en, ...others } });
const phone = (value, more = {}) => ({ kind: 'phone', value, public: true, ...more });
const person = (name, contacts = []) => ({ name: text(name), public: true, contacts });
const site = (street, more = {}) => ({ kind: 'visiting', street: text(street), contacts: [], ...more });
const changed = (list, index, fields) => withChangedItem(list, index, { ...list[index], ...fields });
const streets = (sites) => sites.map(({ street }) => street.texts.en);

it('does not give a phone to the person who replaces its owner', () => {
  const base = [person('Ada')];
  const mine = changed(base, 0, { contacts: [newItem(phone('1'))] });
  for (const theirs of [[newItem(person('Bo'))], [person('Bo')]]) {
    const { merged, conflicts } = mergeEdits(base, mine, theirs);
    expect(conflicts).toEqual([{ path: [0], mine: mine[0], theirs: undefined, itemNames: [text('Ada')] }]);
    expect(merged).toMatchObject([person('Ada', [phone('1')]), person('Bo')]);
  }
});

it('asks about the whole contact when a fax is typed over a phone that got a note', () => {
  const base = [phone('1')];
  const mine = changed(base, 0, { label: text('Mornings') });
  const theirs = changed(base, 0, { kind: 'fax' });
  const { merged, conflicts } = mergeEdits(base, mine, theirs, () => 'theirs');
  expect(conflicts).toMatchObject([{ path: [0], mine: mine[0], theirs: theirs[0] }]);
  expect(merged).toEqual(theirs);
});

it('joins a corrected street with new hours, and a respaced number with a note', () => {
  const base = [site('Qay', { contacts: [phone('0123')] }), site('Hill')];
  const { contacts } = base[0];
  const mine = changed(base, 0, { street: text('Quay'), contacts: changed(contacts, 0, { value: '01 23' }) });
  const theirs = changed(base, 0, { seats: 4, contacts: changed(contacts, 0, { label: text('Desk') }) });
  expect(mergeEdits(base, mine, theirs)).toMatchObject({
    merged: [site('Quay', { seats: 4, contacts: [phone('01 23', { label: text('Desk') })] }), site('Hill')],
    conflicts: [],
  });
});

it('keeps one reordering, and shows two by name', () => {
  const base = ['A', 'B', 'C'].map((street) => site(street));
  const [a, b, c] = base;
  const edited = [...changed(base, 0, { seats: 1 }), newItem(site('D'))];
  for (const sides of [
    [edited, [c, a, b]],
    [[c, a, b], edited],
  ])
    expect(streets(mergeEdits(base, ...sides).merged)).toEqual(['C', 'A', 'B', 'D']);
  const { merged, conflicts } = mergeEdits(base, [b, a, c], [c, a, b], () => 'theirs');
  expect(conflicts).toEqual([
    {
      path: ['order'],
      mine: [b, a, c].map(({ street }) => street),
      theirs: [c, a, b].map(({ street }) => street),
    },
  ]);
  expect(streets(merged)).toEqual(['C', 'A', 'B']);
});

it('makes one item of the same addition on both sides, and asks if they differ', () => {
  const { merged, conflicts } = mergeEdits(
    [],
    [newItem(phone('1'))],
    [newItem(phone('1', { public: false }))],
  );
  expect([merged.length, conflicts.map(({ path }) => path)]).toEqual([1, [[0, 'public']]]);
});

it('joins the removal of the last closure with a new one', () => {
  const [first, second] = ['2090-01-01', '2090-02-02'].map((to) => ({ closed: true, to }));
  expect(mergeEdits({ notices: [first] }, {}, { notices: [first, second] })).toEqual({
    merged: { notices: [second] },
    conflicts: [],
  });
});

it('keeps one heading when it is reworded and translated at once, and never none', () => {
  const named = (...names) => ({ authorisedNames: names.map((name) => ({ name })) });
  expect(
    mergeEdits(named(text('Old')), named(text('New')), named(text('Old', { fr: 'Vieux' }))).merged,
  ).toEqual(named(text('New', { fr: 'Vieux' })));
  const { merged, conflicts } = mergeEdits(named(text('A'), text('B')), named(text('A')), named(text('B')));
  expect([merged, conflicts.length]).toEqual([named(text('A')), 1]);
});

it('takes a site without an id for a corrected one only in a restated record', () => {
  const versions = [[site('Quay')], [site('Moor')], [site('Quay', { seats: 2 })]];
  expect(mergeEdits(...versions).conflicts).toHaveLength(1);
  expect(mergeRestated(...versions)).toEqual({ merged: [site('Moor', { seats: 2 })], conflicts: [] });
});

it('gives dropped ids back on sure evidence, and leaves a copied id with the original', () => {
  const before = [newItem(phone('1')), newItem(phone('2'))];
  const [first, second] = before.map(({ itemId }) => itemId);
  const idsAfter = (sent) => carryItemIds(before, sent).map(({ itemId }) => itemId);
  expect(idsAfter([phone('3'), phone('1', { public: false })])).toEqual([undefined, first]);
  expect(idsAfter([{ ...before[1], value: '3' }, ...before])).toEqual([undefined, first, second]);
});

it('leaves ids out of comparisons and of the history', () => {
  const before = { contacts: [phone('1'), phone('2')] };
  expect(stableJson({ contacts: before.contacts.map(newItem) })).toBe(stableJson(before));
  expect(fieldChanges(before, { contacts: changed(before.contacts, 1, { value: '3' }) })).toEqual([
    { path: ['contacts', 1, 'value'], before: '2', after: '3' },
  ]);
});
