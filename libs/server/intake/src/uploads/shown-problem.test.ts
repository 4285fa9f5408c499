import { shownProblem } from './shown-problem';

it.each(['/srv/metroon/tmp/units', 'C:\\Users\\jo\\Temp\\units'])('leaves out the folder of %s', (path) => {
  const problem = {
    severity: 'error',
    key: 'import.unreadable',
    values: { cause: `EACCES: open '${path}'` },
  };
  expect(shownProblem(problem).values.cause).toBe("EACCES: open 'units'");
});
