import { authoritySchema, descriptionSchema, institutionSchema } from '@metroon/model';
import { readFileSync } from 'node:fs';
import { createTranslations } from '../page/translations';
import { fieldLabel } from './field-labels';
import { closureLines, scheduleLines } from './schedule-lines';

const translations = (lang) =>
  createTranslations({
    lang,
    strings: Object.fromEntries(
      ['web', 'standards', 'desk', 'siteEditor'].map((name) => [
        name,
        JSON.parse(readFileSync(`locales/${lang}/${name}.json`, 'utf8')),
      ]),
    ),
  });

function pathsOf({ def }, path = []) {
  const inner = def.innerType ?? def.element ?? def.rest;
  if (inner) return pathsOf(inner, path);
  if (def.keyType?.options) return def.keyType.options.map((key) => [...path, key]);
  return Object.entries(def.shape ?? {}).flatMap(([key, field]) => [
    [...path, key],
    ...pathsOf(field, [...path, key]),
  ]);
}

it.each([
  ['institution', institutionSchema],
  ['description', descriptionSchema],
  ['authority', authoritySchema],
])('translates every field of the %s', (kind, schema) => {
  const greek = translations('el');
  const labels = pathsOf(schema).map((path) => fieldLabel(greek, path, kind));
  expect(labels.length).toBeGreaterThan(100);
  expect(labels.filter((label) => /(^|› )[a-z]/.test(label))).toEqual([]);
});

it('names the item of a list and the language of a text', () => {
  const path = ['sites', 1, 'street', 'texts', 'fr'];
  expect(fieldLabel(translations('en'), path, 'institution')).toBe(
    'Location and address(es) 2 › Street (French)',
  );
});

it('puts each part of a schedule into words', () => {
  const schedule = 'Mo-Fr 09:00-17:00; Sa[1] 09:00-12:00; PH off; Aug 01-Aug 15 off; 2090 Jan 02 10:00-12:00';
  expect(
    scheduleLines(schedule, translations('en')).map(({ label, hours }) => [label, hours?.[0]?.to]),
  ).toEqual([
    ['Monday – Friday', '17:00'],
    ['Saturday – Sunday', undefined],
    ['Saturday no. 1 of each month', '12:00'],
    ['Closed on public holidays', undefined],
    ['August 1 – August 15', undefined],
    ['Monday, January 2, 2090', '12:00'],
  ]);
});

it('puts closures that were read from prose into words', () => {
  expect(closureLines('Dec 21-Jan 04 off', translations('en'))).toEqual([
    { label: 'December 21 – January 4', hours: [] },
  ]);
});
