import { freshProgress, noteProblems } from './progress';

it('keeps a rare warning that comes after one that every record has, and counts them all', () => {
  const progress = freshProgress();
  for (let record = 0; record < 60; record++)
    noteProblems(progress, `oai:${record}`, [{ severity: 'warning', key: 'common' }]);
  noteProblems(progress, 'oai:last', [{ severity: 'warning', key: 'rare' }], 'Port Archives');
  expect(progress.problems.total).toBe(61);
  expect(progress.problems.items.at(-1)).toMatchObject({ key: 'rare', name: 'Port Archives' });
});
