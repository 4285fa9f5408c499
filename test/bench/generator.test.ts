import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { run } from '../support/command';
import { Scratch } from '../support/scratch';
import { makeDataSet } from './data/data-set';
import { writeFiles } from './data/write-files';

const scratch = new Scratch();
afterAll(() => scratch.remove());

function generate(name, seed) {
  const folder = join(scratch.path, name);
  writeFiles(folder, makeDataSet(0.001, seed));
  const files = readdirSync(folder, { recursive: true }).filter((file) => /\.(csv|xml)$/.test(file));
  return Object.fromEntries(files.map((file) => [file, readFileSync(join(folder, file), 'utf8')]));
}

test("the benchmark's files depend on the seed alone, and every record of them is imported", async () => {
  const files = generate('first', 1);
  expect(generate('again', 1)).toEqual(files);
  expect(generate('other', 2)).not.toEqual(files);

  const folders = ['institutions', 'creators', 'descriptions'].map((kind) =>
    join(scratch.path, 'first', kind),
  );
  const { stdout } = await run(['import', ...folders, '--json', '--data', join(scratch.path, 'data')]);
  // A holder or creator that was not recognised would add a minimal record.
  expect(JSON.parse(stdout)).toMatchObject({
    institutions: { created: 100, rejected: 0 },
    authorities: { created: 100, rejected: 0 },
    descriptions: { created: 1000, rejected: 0 },
  });
});
