import { textIn } from '@metroon/language';
import { inDirectoryOrder } from './directory-order';
import { partOf } from './parts';

const at = (id, country, city?, region?) => ({
  id,
  country,
  sites: [{ kind: 'visiting', city: city && textIn('und', city), region: region && textIn('und', region) }],
});
const headings = (institutions, lang) =>
  inDirectoryOrder(institutions, lang).map(({ id, country, town }) =>
    [country?.value, town.name?.text, town.region?.text, id].filter(Boolean).join(' '),
  );

it('orders countries and towns in the reader’s alphabet, with the unplaced last', () => {
  const all = [
    at('a', null),
    at('b', 'SE'),
    at('c', 'SE', 'Örebro'),
    at('d', 'SE', 'Uppsala'),
    at('e', 'CH'),
  ];
  expect(headings(all, 'de')).toEqual(['SE Örebro c', 'SE Uppsala d', 'SE b', 'CH e', 'a']);
  expect(headings(all, 'sv')).toEqual(['CH e', 'SE Uppsala d', 'SE Örebro c', 'SE b', 'a']);
});

it('joins the spellings of a town, and parts towns of one name by region', () => {
  const all = [
    at('a', 'FR', 'Saint-Étienne', 'Loire'),
    at('b', 'FR', 'SAINT ETIENNE'),
    at('c', 'US', 'Salem', 'Oregon'),
    at('d', 'US', 'Salem', 'Ohio'),
  ];
  expect(headings(all, 'en')).toEqual([
    'FR Saint-Étienne a',
    'FR Saint-Étienne b',
    'US Salem Ohio d',
    'US Salem Oregon c',
  ]);
});

it('puts every record in exactly one part', () => {
  const all = Array.from({ length: 4001 }, (_, index) => index);
  expect([1, 2, 3].flatMap((part) => partOf(all, `part=${part}`).items)).toEqual(all);
  expect([partOf(all, '').firsts, partOf([], '').items]).toEqual([[0, 2000, 4000], []]);
  expect(() => partOf(all, 'part=4')).toThrow(expect.objectContaining({ status: 404 }));
  expect(() => partOf(all, 'part=0')).toThrow(expect.objectContaining({ status: 400 }));
});
