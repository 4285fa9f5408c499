import fc from 'fast-check';
import { parseContacts } from './contacts';
import { parseDegrees, splitCoordinates } from './coordinates';
import { splitDatedName } from './dated-name';

it.each([
  ['48,85', 48.85],
  ['−3.7', -3.7],
  ['3.7° W', -3.7],
  [`37°30'00"N`, 37.5],
  ['37°75′', undefined],
  ['3 O', undefined],
])('reads %s as %s degrees', (written, degrees) => expect(parseDegrees(written)).toBe(degrees));

it('reads a pair of coordinates in any of its usual spellings', () => {
  const degrees = (limit) => fc.integer({ min: -limit * 1e4, max: limit * 1e4 }).map((units) => units / 1e4);
  fc.assert(
    fc.property(degrees(90), degrees(180), (north, east) => {
      for (const written of [
        `${north}, ${east}`,
        `${north};${east}`.replaceAll('.', ','),
        `POINT(${east} ${north})`,
      ]) {
        expect(splitCoordinates(written).map(parseDegrees)).toEqual([north, east]);
      }
    }),
    { seed: 5 },
  );
});

it.each([
  ['website', 'www.example.org', ['http://www.example.org']],
  ['website', 'javascript:alert(1)', []],
  ['email', 'a(at)example.org; mailto:b@example.org', ['a@example.org', 'b@example.org']],
  ['phone', '01 02 | 03 04', ['01 02', '03 04']],
])('finds the %s in %s', (kind, written, values) =>
  expect(parseContacts(kind, written).values).toEqual(values),
);

it('takes dates from a name, and no other remark', () => {
  expect(splitDatedName('Record Office (1838-)')).toEqual({
    name: 'Record Office',
    dates: { text: '1838-', from: '1838' },
  });
  expect(splitDatedName('Record Office (Kew)')).toEqual({ name: 'Record Office (Kew)' });
});
