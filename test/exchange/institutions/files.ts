import { csvText, readCells, sourceOf } from '@metroon/formats';
import { textIn } from '@metroon/language';
import { Lexicon } from '@metroon/locales';
import { emptyInstitution } from '@metroon/model';
import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import readWorkbook from 'read-excel-file/node';
import { describeWithCorpus } from '../../support/corpus';
import { schemaFaults } from '../../support/schemas';
import { anyInstitution } from './any-institution';
import { useFiles } from './written';

const named = (name, fields = {}) => ({
  ...emptyInstitution(textIn('en', name)),
  identifier: 'GB-1',
  ...fields,
});
const withSite = (site) =>
  named('Archive', { country: 'GB', sites: [{ kind: 'visiting', contacts: [], ...site }] });

export function testFiles(directory) {
  const { write, read } = useFiles(directory);

  it.each(['csv', 'xlsx', 'geojson', 'eag'])('reads back every field of any institution from %s', (format) =>
    fc.assert(
      fc.asyncProperty(anyInstitution, async (record) => {
        const { entries, problems } = await read(await write(format, record));
        expect(entries.map((entry) => entry.record)).toEqual([{ ...record, unmapped: [] }]);
        expect(problems).toEqual([]);
      }),
      { seed: 7, numRuns: 12, endOnFailure: true },
    ),
  );

  describeWithCorpus('EAG', () => {
    it('is valid for any institution, and for one that has only a name', () =>
      fc.assert(
        fc.asyncProperty(anyInstitution, async (record) => {
          expect(schemaFaults(await write('eag', record), 'eag_2012.xsd')).toEqual([]);
        }),
        { seed: 8, numRuns: 12, endOnFailure: true, examples: [[named('Archive')]] },
      ));
  });

  it('gives a schedule to other systems in words', async () => {
    const openingHours = 'Mo-Fr 09:00-12:00,14:00-17:00; Sa[1] 10:00-13:00; PH off; Dec 24-Jan 02 off';
    expect(String(await write('eag', withSite({ openingHours })))).toContain(
      '>Monday–Friday: 09:00–12:00, 14:00–17:00; Saturday–Sunday: Closed; Saturday no. 1 of each month: 10:00–13:00; Closed: public holidays, December 24 – January 2</opening>',
    );
  });

  it('takes what someone wrote over a placeholder or added to our EAG', async () => {
    const edited = String(await write('eag', withSite({ city: textIn('en', 'Bath') })))
      .replace('Opening times are not stated.', 'Mondays')
      .replace('<timetable>', '<telephone>01225 1</telephone><timetable>')
      .replace('question="no"', 'question="yes"')
      .replace(
        '</repository>',
        '<services><library><serialpub><num>7</num></serialpub></library></services></repository>',
      );
    const { entries, problems } = await read(edited);
    expect(entries[0].record).toMatchObject({
      openingTimes: textIn('en', 'Mondays'),
      sites: [{ contacts: [{ kind: 'phone', value: '01225 1' }], facts: { stepFree: true } }],
    });
    expect(problems).toMatchObject([{ key: 'import.elementsLeftOver', values: { elements: 'num' } }]);
  });

  it('keeps formulas as text and coordinates as numbers', async () => {
    const contacts = [{ kind: 'phone', value: '+44 1', public: true }];
    const position = { latitude: -33.5, longitude: -70.25, origin: 'stated' };
    const record = named('=SUM(A1)', { sites: [{ kind: 'visiting', contacts, position }] });
    expect(parse(await write('csv', record), { columns: true, bom: true })).toMatchObject([
      { authorizedFormOfName: "'=SUM(A1)", telephone: "'+44 1", latitude: '-33.5' },
    ]);
    const [{ data }] = await readWorkbook(await write('xlsx', record));
    expect(data[1]).toEqual(expect.arrayContaining(['=SUM(A1)', '+44 1', -33.5, -70.25]));
  });

  it('undoes the guard in any CSV', async () => {
    const cells = ['=1+1', "'=1+1", "'tis", '+33 1', '@a', '-3.5', '="007"'];
    const source = sourceOf(Buffer.from(csvText([['name'], ...cells.map((cell) => [cell])])));
    const [{ rows }] = await readCells(source, { lexicon: directory.provider(Lexicon) });
    expect(rows.flatMap((row) => row.cells)).toEqual(cells);
  });

  it('continues a text that is too long for a cell on further rows', async () => {
    const record = named('Archive', { history: textIn('en', `${'📜 a '.repeat(15_000)}end`) });
    const workbook = await write('xlsx', record);
    const [{ data }] = await readWorkbook(workbook);
    expect(Math.max(...data.flat().map((cell) => String(cell).length))).toBeLessThanOrEqual(32_767);
    expect((await read(workbook)).entries.map((entry) => entry.record)).toEqual([record]);
  });
}
