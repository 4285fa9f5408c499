import { ExportService, writeFiles } from '@metroon/exchange';
import fc from 'fast-check';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** What `metroon export` does, in this process. `path` is a folder, whatever the format. */
export async function exportAll(directory, name, { kinds = undefined, lang = 'en' } = {}) {
  const exports = directory.provider(ExportService);
  const format = exports.formats().find((one) => one.name === name);
  const [notes, path] = [[], directory.folder()];
  const job = await exports.job({ lang, origin: directory.origin }, (note) => notes.push(note));
  await writeFiles(format.files(job, await exports.everything(kinds ?? format.kinds)), path, true);
  const files = Object.fromEntries(readdirSync(path).map((file) => [file, readFileSync(join(path, file))]));
  return { path, files, notes };
}

const AWKWARD = [
  ...[
    '&',
    '<',
    '>',
    '&amp;',
    '<b>',
    ']]>',
    '|',
    '"',
    "'",
    ',',
    ';',
    '\\',
    '*',
    '_',
    '#',
    '=1+1',
    '@',
    '-',
    '+',
    'NULL',
  ],
  ...[
    'Archiv',
    'Γενικά Αρχεία',
    'Државен архив',
    'دار الوثائق',
    'ארכיון',
    '公文書館',
    '📜',
    '👩‍👩‍👧',
    'é',
    '007',
  ],
];

/** One line, with no space at either end. */
export const awkwardLine = fc
  .array(fc.tuple(fc.constantFrom(...AWKWARD), fc.constantFrom('', ' ', ' ')), { minLength: 1, maxLength: 6 })
  .map((pieces) => pieces.flat().join('').trim());

/** Lines and paragraphs. */
export const awkwardText = fc
  .array(fc.tuple(awkwardLine, fc.constantFrom('\n', '\n\n')), { minLength: 1, maxLength: 3 })
  .map((pieces) => pieces.flat().join('').trim());
