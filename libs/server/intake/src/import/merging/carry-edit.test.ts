import { carryEdit } from './carry-edit';

const email = (value, isPublic = true) => ({ kind: 'email', value, public: isPublic });

it.each([
  ['adds to a list', ['b'], ['b', 'c'], ['a', 'b'], ['a', 'b', 'c'], false],
  ['removes only its own item', ['b'], [], ['a', 'b'], ['a'], false],
  ['changes an item where the kept record has it', ['b'], ['c'], ['a', 'b'], ['a', 'c'], false],
  ['clashes with a value that stood', { seats: 1 }, { seats: 2 }, { seats: 3 }, { seats: 2 }, true],
  ['clashes with a value that was cleared', { seats: 1 }, { seats: 2 }, {}, { seats: 2 }, true],
  ['clashes with a contact kept private', [], [email('a')], [email('a', false)], [email('a')], true],
])('%s', (_, base, edited, kept, record, clashes) => {
  expect(carryEdit(base, edited, kept)).toEqual({ record, clashes });
});
