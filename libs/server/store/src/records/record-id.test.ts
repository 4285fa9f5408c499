import fc from 'fast-check';
import { idOfNumbers, isId, numberOfId, toBase32 } from './record-id';

it('gets any id back from its two numbers', () => {
  const ids = fc.uint8Array({ minLength: 12, maxLength: 12 }).map(toBase32);
  fc.assert(
    fc.property(ids, (id) => {
      expect(isId(id)).toBe(true);
      expect(idOfNumbers(numberOfId(id, 0), numberOfId(id, 1))).toBe(id);
    }),
    { seed: 1 },
  );
});

it.each(['short', 'ABCDEFGHJKMN', 'illegible000'])('knows that %s is no id', (text) => {
  expect([isId(text), numberOfId(text, 0)]).toEqual([false, -1]);
});
