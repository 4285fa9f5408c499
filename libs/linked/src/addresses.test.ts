import { addressOf, asIri } from './addresses';

it('names a record by its address, or by a URN where the directory has none', () => {
  expect(addressOf('https://example.org', 'authority', 'abc')).toBe('https://example.org/authorities/abc');
  expect(addressOf(undefined, 'authority', 'abc')).toBe('urn:metroon:authorities:abc');
});

it('escapes only what an IRI may not hold', () => {
  expect(asIri('https://example.org/αρχείο a<b>%7C 100%')).toBe(
    'https://example.org/αρχείο%20a%3Cb%3E%7C%20100%25',
  );
});
