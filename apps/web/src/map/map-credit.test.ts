import { creditParts } from './map-credit';

it("links OpenStreetMap's name within any credit, and nothing else", () => {
  expect(creditParts('© OpenStreetMap contributors, <b>tiles</b>')).toEqual([
    { text: '© ' },
    { text: 'OpenStreetMap', href: 'https://www.openstreetmap.org/copyright' },
    { text: ' contributors, <b>tiles</b>' },
  ]);
  expect(creditParts('© IGN')).toEqual([{ text: '© IGN' }]);
});
