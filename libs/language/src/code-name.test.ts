import { codeName, namedCodes, twoLetterCountries } from './code-name';

it('lets a malformed code stand for itself', () => {
  expect([codeName('language', 'not a tag', 'en'), codeName('script', 'Grek', 'fr')]).toEqual([
    'not a tag',
    'grec',
  ]);
});

it('lists the 249 countries and Kosovo, in the reader’s order', () => {
  const countries = namedCodes('region', twoLetterCountries(), 'de');
  expect([countries.length, countries[1].name]).toEqual([250, 'Ägypten']);
});
