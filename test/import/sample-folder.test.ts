import { useDirectory } from '../support/directory';

const directory = useDirectory();

it('imports the sample folder as it lies, with its README, and makes no holder that its list has', async () => {
  const reports = await directory.importPaths(['sample']);
  expect(reports.flatMap(({ problems }) => problems).filter(({ severity }) => severity === 'error')).toEqual(
    [],
  );
  const stored = await directory.stored();
  const identifiers = stored.map(({ identifier }) => identifier);
  expect(identifiers.filter((one) => one === 'IT-BO0304')).toHaveLength(1);
  expect(stored.filter(({ toComplete }) => toComplete)).toEqual([]);
});
