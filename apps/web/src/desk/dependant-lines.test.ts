import { dependantLines } from './dependant-lines';

it('counts and names an archivist of two institutions once', () => {
  const archivists = ['Port', 'Mill'].map((text) => ({ email: 'anne@example.org', institution: { text } }));
  const translate = (_key, { number, names }) => `${number}: ${names}`;
  expect(dependantLines({ archivists, reminders: 0 }, translate)).toEqual([
    '1: anne@example.org (Port; Mill)',
  ]);
});
