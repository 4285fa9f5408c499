import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';

const folder = resolve(process.env.METROON_CORPUS ?? '../shared/corpus');
const present = existsSync(folder);
if (!present)
  process.stderr.write(`Corpus tests skipped: ${folder} is absent. METROON_CORPUS names another folder.\n`);

export const describeWithCorpus = present ? describe : describe.skip;
export const corpusPath = (name) => resolve(folder, name);
export const corpusFile = (name) => readFileSync(corpusPath(name));

/** The rows of one of the corpus's own tables. */
export const corpusTable = (name) => readTable(corpusFile(name));

/** The rows of tab-separated text, in which quotation marks mean nothing. */
export function readTable(content) {
  const [header, ...rows] = content
    .toString()
    .trimEnd()
    .split('\n')
    .map((line) => line.split('\t'));
  return rows.map((cells) => Object.fromEntries(header.map((column, index) => [column, cells[index]])));
}
