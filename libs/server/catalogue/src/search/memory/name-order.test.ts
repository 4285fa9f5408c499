import { textIn } from '@metroon/language';
import { newId } from '@metroon/store';
import fc from 'fast-check';
import { IdTable } from './id-table';
import { NameOrder } from './name-order';

it('keeps every id in its own slot as the table grows', () => {
  const table = new IdTable();
  const ids = Array.from({ length: 5000 }, newId);
  expect(ids.map((id) => table.claim(id))).toEqual([...ids.keys()]);
  expect(ids.map((id) => table.idOf(table.find(id)))).toEqual(ids);
  expect([newId(), 'no id', undefined].map((id) => table.find(id))).toEqual([-1, -1, -1]);
});

it('sorts a few changes or many into the order that a new sort gives', () => {
  const name = fc.string({ unit: fc.constantFrom('a', 'Ä', 'z', 'Ω', ' '), minLength: 1, maxLength: 3 });
  const changes = fc.array(fc.tuple(fc.nat(99), fc.option(name)), { maxLength: 12 });
  fc.assert(
    fc.property(
      fc.array(name, { minLength: 100, maxLength: 100 }),
      fc.array(changes, { minLength: 1 }),
      (first, rounds) => {
        const names = [...first];
        const records = {
          size: 100,
          headingOf: (slot) => (names[slot] ? textIn('sv', names[slot]) : undefined),
          idOf: (slot) => String(100 + slot),
        };
        const order = new NameOrder(records, 'sv');
        for (const round of rounds) {
          order.getRanks();
          for (const [slot, text] of round) {
            names[slot] = text;
            order.noteChange(slot);
          }
        }
        const sorted = [...names.keys()]
          .filter((slot) => names[slot])
          .sort((a, b) => names[a].localeCompare(names[b], 'sv') || a - b);
        expect(sorted.map((slot) => order.getRanks()[slot])).toEqual([...sorted.keys()]);
        expect(order.rankAfter({ name: names[sorted[7]], id: records.idOf(sorted[7]) })).toBe(7.5);
      },
    ),
    { seed: 6 },
  );
});
