import { emptyInstitution } from '@metroon/model';
import { keepEdits } from '@metroon/store';
import fc from 'fast-check';
import { mergeRecord } from '../../import/merging/merge-record';
import { withoutDropped } from './without-dropped';

const text = (value, lang = 'en') => ({ original: lang, texts: { [lang]: value } });
const phone = (value, more = {}) => ({ kind: 'phone', value, public: true, ...more });
const person = (name, contacts = [], more = {}) => ({ name: text(name), public: true, contacts, ...more });
const site = (street, contacts = [], more = {}) => ({
  kind: 'visiting',
  street: text(street),
  contacts,
  ...more,
});
const record = (fields) => ({ ...emptyInstitution(text('Port')), identifier: 'GB-1', ...fields });

/** What a harvest makes of a record: the import, then the withdrawal. `edited` is a person's version of it. */
function harvested(before, now, edited?) {
  const stored = { record: record(edited ?? before), imported: edited && record(before) };
  const arriving = mergeRecord(stored.record, { record: record(now), statesHolderKind: false });
  return withoutDropped(keepEdits(stored, arriving, {}).record, record(before), record(now));
}

it('leaves exactly the values that the source now states, whatever it withdraws and adds at once', () => {
  const some = (prefix) => fc.shuffledSubarray([1, 2, 3].map((number) => `${prefix}${number}#`));
  const maybe = (value) => fc.option(fc.constant(value), { nil: undefined, freq: 2 });
  const contacts = (owner) =>
    fc
      .tuple(
        some(`${owner} phone`),
        some(`${owner} fax`),
        maybe(text(`${owner} label#`)),
        some('switchboard'),
      )
      .map(([phones, faxes, label, shared]) => [
        ...[...phones, ...shared.slice(2)].map((value) => phone(value)),
        ...faxes.map((value) => phone(value, { kind: 'fax', label })),
      ]);
  const listOf = (prefix, item) => some(prefix).chain((names) => fc.tuple(...names.map(item)));
  const statement = fc.record({
    sites: listOf('Street', (name) =>
      fc
        .tuple(contacts(name[6]), maybe(text(`Way${name}`)), maybe(text('Hull')))
        .map(([own, directions, city]) => site(name, own, { directions, city })),
    ),
    contactPersons: listOf('Person', (name) =>
      fc
        .tuple(contacts(`P${name[6]}`), maybe(text(`Role${name}`)))
        .map(([own, role]) => person(name, own, { role })),
    ),
    otherNames: some('Name').map((names) => names.map((name) => ({ name: text(name) }))),
    relations: some('Body').map((names) =>
      names.map((name) => ({ kind: name === 'Body1#' ? 'partOf' : 'associatedWith', name: text(name) })),
    ),
  });
  const valuesIn = (value) =>
    JSON.stringify(value)
      .match(/[^"]*#/g)
      ?.toSorted() ?? [];
  const itemsOf = ({ sites, contactPersons, otherNames, relations }) =>
    [...sites, ...contactPersons, ...otherNames, ...relations]
      .map((item) => valuesIn(item).join())
      .toSorted();
  fc.assert(
    fc.property(statement, statement, (before, now) => {
      expect(itemsOf(harvested(before, now))).toEqual(itemsOf(now));
    }),
    { seed: 13, numRuns: 300 },
  );
});

it('takes a withdrawn number from the public, and keeps the note that someone put on it', () => {
  const noted = phone('1', { label: text('Mornings') });
  const { sites } = harvested(
    { sites: [site('Quay', [phone('1')])] },
    { sites: [site('Quay', [phone('2')])] },
    { sites: [site('Quay', [noted, phone('3')])] },
  );
  expect(sites[0].contacts).toEqual([{ ...noted, public: false }, phone('3'), phone('2')]);
});

it('withdraws the numbers of a site or person that someone has corrected', () => {
  const result = harvested(
    { sites: [site('Quay', [phone('1')], { seats: 1 })], contactPersons: [person('Aad', [phone('2')])] },
    { contactPersons: [person('Aad')] },
    { sites: [site('Quay', [phone('1')], { seats: 2 })], contactPersons: [person('Ada', [phone('2')])] },
  );
  expect(result).toMatchObject({ sites: [site('Quay', [], { seats: 2 })], contactPersons: [person('Ada')] });
});

it.each([
  ['in another language', { ...person(''), name: text('Bo', 'fr') }],
  ['without a name', { role: text('Keeper'), public: true, contacts: [phone('2')] }],
])('withdraws a person whose successor is given %s', (_, successor) => {
  const before = { contactPersons: [person('Ada', [phone('1')])] };
  expect(harvested(before, { contactPersons: [successor] }).contactPersons).toEqual([successor]);
});

it('withdraws a number although the identifier, which must stay, is withdrawn too', () => {
  const result = harvested(
    { sites: [site('Quay', [phone('1')])] },
    { identifier: undefined, sites: [site('Quay')] },
  );
  expect(result).toMatchObject({ identifier: 'GB-1', sites: [{ contacts: [] }] });
});
