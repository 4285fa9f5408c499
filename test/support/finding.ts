import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { readTable } from './corpus';

// The institutions are real. The cases in more-cases.tsv are model-labelled.
const path = (name) => resolve('test/api/finding', name);

export const caseInstitutions = ['institutions.csv', 'more-institutions.csv'].map(path);

/** The cases whose institution does not come first, each with the one that does. */
export async function missedCases(directory) {
  const missed = [];
  for (const file of ['cases.tsv', 'more-cases.tsv'])
    for (const { query, lang, first_result: wanted, kind } of readTable(readFileSync(path(file)))) {
      const [first] = (await directory.list({ q: query, lang })).items;
      if (first?.identifier !== wanted) missed.push(`${kind}: ${query} gave ${first?.name.text}`);
    }
  return missed;
}
