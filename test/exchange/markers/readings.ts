import { readFile, sourceOf } from '@metroon/formats';
import { Lexicon, Locales } from '@metroon/locales';
import { Gazetteer } from '@metroon/places';
import { readFileSync } from 'node:fs';

const options = { lexicon: new Lexicon(new Locales('locales')), gazetteer: new Gazetteer('dist/places') };

export const releasedExport = (format) => readFileSync(`test/exchange/released/${format}.xml`, 'utf8');

export const read = (xml) => readFile(sourceOf(Buffer.from(xml)), options);

/** The values in which two JSON values differ, as the second has them, by path. One that it lacks is null. */
export function changes(before, after, path = []) {
  if (typeof before !== 'object' || typeof after !== 'object' || !before || !after)
    return before === after ? {} : { [path.join('.')]: after ?? null };
  const keys = Object.keys({ ...before, ...after });
  return Object.assign({}, ...keys.map((key) => changes(before[key], after[key], [...path, key])));
}

const contentOf = ({ entries, findingAids, authorities }) => {
  const [{ record, ...more }] = [...entries, ...findingAids, ...authorities];
  return { ...more, ...record };
};

/** What an edit of a document changes in the institution, finding aid or creator that is read from it. */
export async function changesBy(xml, find, replacement) {
  const edited = xml.replace(find, replacement);
  expect(edited).not.toBe(xml);
  return changes(contentOf(await read(xml)), contentOf(await read(edited)));
}
