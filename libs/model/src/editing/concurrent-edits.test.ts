import fc from 'fast-check';
import { carryItemIds } from './carry-item-ids';
import { identified, newItem, withChangedItem } from './item-ids';
import { mergeEdits } from './merge-edits';

// Two people edit one record at random. Every value that they type is unique, so the test can tell from the
// joined record alone whether each value is still with the item that its author gave it to.

const text = (en) => ({ original: 'en', texts: { en } });
const words = (value) => value?.texts?.en ?? value;
const withoutIds = (value) =>
  JSON.parse(JSON.stringify(value, (key, part) => (key === 'itemId' ? undefined : part)));

/** For each list: the field that says what an item is, one that describes it, and the rest of a new item. */
const LISTS = {
  sites: { key: 'city', note: 'directions', rest: { kind: 'visiting', contacts: [] } },
  contactPersons: { key: 'name', note: 'role', rest: { public: true, contacts: [] } },
  contacts: { key: 'value', note: 'label', rest: { kind: 'phone', public: true } },
  relations: { key: 'name', note: 'note', rest: { kind: 'associatedWith' } },
  creators: { key: 'name', note: 'role', rest: {} },
  onlineCopies: { key: 'url', note: 'title', rest: {} },
  places: { key: 'name', note: 'note', rest: {} },
};
const TOP_LISTS = Object.keys(LISTS).filter((field) => field !== 'contacts');
const keyValue = (field, word) => (['value', 'url'].includes(LISTS[field].key) ? word : text(word));
const itemOf = (field, word) => ({ ...LISTS[field].rest, [LISTS[field].key]: keyValue(field, word) });

function baseRecord() {
  const three = (field, prefix) =>
    [1, 2, 3].map((number) => {
      const item = itemOf(field, `${prefix}${number}`);
      return item.contacts ? { ...item, contacts: three('contacts', `${prefix}${number}phone`) } : item;
    });
  return Object.fromEntries(TOP_LISTS.map((field) => [field, three(field, field)]));
}

function changeList(list, field, { action, at, to }, word) {
  const index = at % list.length;
  const { key, note } = LISTS[field];
  if (action === 'add' || list.length === 0)
    return identified(list).toSpliced(to % (list.length + 1), 0, newItem(itemOf(field, word)));
  if (action === 'note') return withChangedItem(list, index, { ...list[index], [note]: text(word) });
  if (action === 'retype')
    return withChangedItem(list, index, { ...list[index], [key]: keyValue(field, word) });
  if (action === 'copy')
    return [...identified(list), { ...identified(list)[index], [key]: keyValue(field, word) }];
  const others = identified(list).toSpliced(index, 1);
  return action === 'remove' ? others : others.toSpliced(to % list.length, 0, identified(list)[index]);
}

function edit(record, steps, author) {
  return steps.reduce((edited, step, number) => {
    const { field, within } = step;
    const list = edited[field];
    const word = `${author}${number}`;
    const index = within % list.length;
    const owner = within === null ? undefined : list[index];
    const changed = owner?.contacts
      ? withChangedItem(list, index, {
          ...owner,
          contacts: changeList(owner.contacts, 'contacts', step, word),
        })
      : changeList(list, field, step, word);
    return { ...edited, [field]: changed };
  }, record);
}

/** Each list of a record as the names of its items, by the path of names that leads to it. */
function listsOf(group, path = '') {
  return Object.keys(LISTS).flatMap((field) => {
    const items = group[field] ?? [];
    const names = items.map((item) => words(item[LISTS[field].key]));
    const inner = items.flatMap((item, index) => listsOf(item, `${path}/${field}/${names[index]}`));
    return [{ path: `${path}/${field}`, field, items, names }, ...inner];
  });
}

/** Each value with its place, such as `/sites/Lyon/contacts/0123: switchboard`. */
const factsOf = (record) =>
  listsOf(record).flatMap(({ path, field, items, names }) =>
    items.flatMap((item, index) => {
      const note = words(item[LISTS[field].note]);
      return [`${path}/${names[index]}`, ...(note ? [`${path}/${names[index]}: ${note}`] : [])];
    }),
  );

/** Each pair of items of one list, the earlier first. */
const pairsOf = (record) =>
  listsOf(record).flatMap(({ path, names }) =>
    names.flatMap((first, index) => names.slice(index + 1).map((second) => [path, first, second])),
  );

const steps = (fields) =>
  fc.array(
    fc.record({
      field: fc.constantFrom(...fields),
      within: fc.option(fc.nat(3), { freq: 2 }),
      action: fc.constantFrom('add', 'remove', 'note', 'retype', 'move', 'copy'),
      at: fc.nat(3),
      to: fc.nat(3),
    }),
    { minLength: 1, maxLength: 4 },
  );
const twoEdits = fc
  .shuffledSubarray(TOP_LISTS, { minLength: 1, maxLength: 2 })
  .chain((fields) => fc.tuple(steps(fields), steps(fields)));

const CLIENTS = {
  'two editors': [(record) => record, (record) => record],
  'an editor and a program that drops ids': [(record) => record, withoutIds],
  'two programs that drop ids': [withoutIds, withoutIds],
};

describe.each(Object.entries(CLIENTS))('%s', (_, [sendMine, sendTheirs]) => {
  it.each([
    ['a record from before there were ids', baseRecord],
    [
      'a record with ids',
      () =>
        JSON.parse(JSON.stringify(baseRecord()), (_key, part) =>
          Array.isArray(part) ? part.map(newItem) : part,
        ),
    ],
  ])('leave each value of %s where its author put it, or see a conflict', (_name, makeBase) => {
    const base = makeBase();
    let joinedAlone = 0;
    fc.assert(
      fc.property(twoEdits, fc.constantFrom('mine', 'theirs'), ([mySteps, theirSteps], side) => {
        const mine = carryItemIds(base, sendMine(edit(base, mySteps, 'mine')));
        const theirs = carryItemIds(base, sendTheirs(edit(base, theirSteps, 'theirs')));
        const { merged, conflicts } = mergeEdits(base, mine, theirs, () => side);
        const [old, my, their, joined] = [base, mine, theirs, merged].map(factsOf);

        // Whatever is chosen, no value stands where nobody put it, and nothing stands twice.
        expect(joined.filter((fact) => !my.includes(fact) && !their.includes(fact))).toEqual([]);
        expect(new Set(joined).size).toBe(joined.length);
        expect(new Set(conflicts.map(({ path }) => path.join())).size).toBe(conflicts.length);
        const chosen = side === 'mine' ? my : their;
        expect(chosen.filter((fact) => !old.includes(fact) && !joined.includes(fact))).toEqual([]);
        if (conflicts.length > 0) return;

        joinedAlone++;
        const expected = [...new Set([...my, ...their])].filter(
          (fact) => !old.includes(fact) || (my.includes(fact) && their.includes(fact)),
        );
        expect(joined.toSorted()).toEqual(expected.toSorted());
        const [oldPairs, joinedPairs] = [base, merged].map((record) => pairsOf(record).map(String));
        const undone = [...pairsOf(mine), ...pairsOf(theirs)].filter(([path, first, second]) => {
          const formerOrder = String([path, second, first]);
          return oldPairs.includes(formerOrder) && joinedPairs.includes(formerOrder);
        });
        expect(undone).toEqual([]);
      }),
      { seed: 13, numRuns: 200 },
    );
    // A join that always reported a conflict would pass the checks above.
    expect(joinedAlone).toBeGreaterThan(100);
  });
});
