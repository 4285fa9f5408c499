import { holidayRegionOf, Timetable } from '.';

it.each([
  ['FR', undefined, '2027-12-25', 'fr', 'Noël'],
  ['fr', undefined, '2027-12-25', 'pt-BR', 'Natal'],
  ['FR', undefined, '2027-03-26', 'en', undefined],
  ['FR', '57', '2027-03-26', 'en', 'Good Friday'],
  ['DE', 'BY', '2027-01-06', 'en', 'Epiphany'],
  ['DE', 'BY', '2027-12-24', 'en', undefined],
  ['DE', 'nowhere', '2027-12-25', 'en', 'Christmas Day'],
  ['AE', undefined, '2027-03-08', 'en', undefined],
  ['AE', undefined, '2027-03-11', 'en', expect.stringContaining('Ramadan')],
  ['AE', undefined, '2027-03-12', 'en', undefined],
  ['AU', 'SA', '2027-12-24', 'en', undefined],
  ['AQ', undefined, '2027-12-25', 'en', undefined],
])('the holiday in %s (%s) on %s', (country, holidayRegion, date, lang, name) => {
  const timetable = new Timetable({ expression: '', timeZone: 'UTC', country, holidayRegion });
  expect(timetable.holidayOn(date, lang)).toEqual(name);
});

it.each([
  ['DE', ['Bavaria'], 'BY'],
  ['DE', ['Bayern'], 'BY'],
  ['de', ['by'], 'BY'],
  ['DE', ['State of Berlin'], 'BE'],
  ['DE', ['Baden-Wurttemberg'], 'BW'],
  ['ES', ['Cataluña'], 'CT'],
  ['ES', ['Catalonia', 'Barcelona'], 'CT'],
  ['ES', ['Madrid'], 'MD'],
  ['GB', ['Scotland'], 'SCT'],
  ['CH', ['Zurich'], 'ZH'],
  ['IT', ['Trentino-Alto Adige', 'Bolzano'], '32'],
  ['IT', ['Trentino-Alto Adige', 'Provincia autonoma di Trento'], undefined],
  ['FR', ['Grand Est', 'Bas-Rhin'], '67'],
  ['FR', ['Grand Est', 'Meurthe-et-Moselle'], undefined],
  ['US', ['New York'], 'NY'],
  ['US', ['LA'], 'LA'],
  ['US', ['', 'State'], undefined],
  ['AQ', ['Ross'], undefined],
])('the region in %s of %j is %s', (country, regions, state) => {
  expect(holidayRegionOf(country, { regions })).toBe(state);
});

it.each([
  ['57 070', '57'],
  ['F-68000', '68'],
  ['97113', 'GP'],
  ['97150', 'MF'],
  ['6700', undefined],
  ['75003', undefined],
])('the region of the French postal code %s is %s', (postalCode, state) => {
  expect(holidayRegionOf('FR', { regions: [], postalCode })).toBe(state);
});
