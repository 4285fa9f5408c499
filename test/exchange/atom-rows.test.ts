import { ATOM_FILES, atomHeader, atomLine, descriptionRows, readFile, sourceOf } from '@metroon/formats';
import { textIn } from '@metroon/language';
import { Lexicon, Locales } from '@metroon/locales';
import { emptyDescription } from '@metroon/model';
import fc from 'fast-check';
import { awkwardLine, awkwardText } from '../support/exchange';

const lexicon = new Lexicon(new Locales('locales'));
const context = { lang: 'en', translate: ({ key }) => key };
const rowsOf = (record, id = 'a') => descriptionRows(record, { id, location: 'Here', actors: [] }, context);

it('gives awkward descriptions back, and reports only that AtoM lacks the Arabic status', async () => {
  // A backslash before a quotation mark gains a space.
  const [line, text] = [awkwardLine, awkwardText].map((words) =>
    words.filter((value) => !value.includes('\\"')),
  );
  const greek = (words) => words.map((value) => textIn('el', value));
  const name = greek(line.filter((value) => value !== 'NULL'));
  const units = fc.sample(
    fc.record({
      identifier: line,
      title: fc.tuple(line, line).map(([el, ar]) => ({ original: 'el', texts: { el, ar } })),
      level: fc.constantFrom('fonds', 'item'),
      archivalHistory: greek(text.filter((value) => !value.startsWith('* '))),
      creators: fc.tuple(fc.record({ name })),
      accessPoints: fc.tuple(fc.record({ kind: fc.constant('place'), name })),
    }),
    { seed: 7, numRuns: 100 },
  );
  const outputs = units.map((unit, index) => rowsOf({ ...emptyDescription('el'), ...unit }, `u${index}`));
  const lines = outputs.flatMap(({ rows }) => rows.map((row) => atomLine(ATOM_FILES.descriptions, row)));
  const { findingAids } = await readFile(
    sourceOf(Buffer.from(atomHeader(ATOM_FILES.descriptions) + lines.join(''))),
    { lexicon },
  );
  expect(findingAids.map(({ units: [{ record }] }) => record)).toMatchObject(units);
  expect(outputs.map(({ notes }) => notes)).toEqual(
    units.map(() => [{ key: 'eac:atom.unpublished', values: { culture: 'ar' } }]),
  );
});

it('reports what AtoM cannot take', () => {
  const { notes } = rowsOf({
    ...emptyDescription('grc'),
    title: textIn('grc', 'α'.repeat(1025)),
    materialScripts: ['Linb'],
  });
  expect(notes.map(({ values }) => values)).toEqual([
    { language: 'grc', culture: 'en' },
    { elements: 'ISAD(G) 3.4.3' },
    { columns: 'title' },
  ]);
});
