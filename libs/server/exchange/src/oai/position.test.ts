import { positionAt, positionSchema, readToken, writeToken } from './position';

it('reads back the position in a token', () => {
  expect(readToken(writeToken([1234, 'abc']), positionSchema)).toEqual([1234, 'abc']);
  expect(readToken(writeToken(positionAt(Infinity)), positionSchema)).toEqual([Date.UTC(10_000, 0, 1), '']);
});

it.each(['', 'not a token', 'bm90IGpzb24', writeToken([-1, 'abc']), writeToken([1, "a'b"])])(
  'refuses the token "%s"',
  (token) => {
    expect(readToken(token, positionSchema)).toBeUndefined();
  },
);
