import { readFileSync } from 'node:fs';
import { useDirectory } from '../support/directory';

const directory = useDirectory();

it('keeps every released route under its operation id, by which generated clients name their methods', async () => {
  const { paths } = await directory.get('/api/openapi.json');
  const offered = Object.entries(paths).flatMap(([path, methods]) =>
    Object.entries(methods).map(
      ([method, { operationId }]) => `${method.toUpperCase()} ${path} ${operationId}`,
    ),
  );
  const released = readFileSync('test/api/released-operations.txt', 'utf8').trim().split('\n');
  expect(released.filter((operation) => !offered.includes(operation))).toEqual([]);
});
