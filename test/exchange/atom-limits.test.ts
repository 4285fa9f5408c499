import { parse } from 'csv-parse/sync';
import { useDirectory } from '../support/directory';
import { eac, ead } from '../support/ead';
import { exportAll } from '../support/exchange';

const directory = useDirectory();
beforeEach(() => directory.empty());

const units = async () => (await directory.sql('SELECT record FROM description')).map(({ record }) => record);
const exported = async (file) =>
  parse((await exportAll(directory, 'atom-csv')).files[file], { columns: true });

describe('our files for AtoM', () => {
  it('have no bar in a title, code or prose, and our import puts it back', async () => {
    await directory.import(
      ead({ title: 'Dues | tolls', code: 'A|1', more: '<scopecontent><p>In | out</p></scopecontent>' }),
    );
    const [before] = await units();
    const [row] = await exported('4-descriptions.csv');
    expect([row.title, row.identifier, row.scopeAndContent]).toEqual(['Dues ¦ tolls', 'A¦1', 'In ¦ out']);
    const { path } = await exportAll(directory, 'atom-csv');
    await directory.empty();
    await directory.importPaths([path]);
    const { title, identifier, scopeAndContent } = before;
    expect(await units()).toMatchObject([{ title, identifier, scopeAndContent }]);
  });

  it('give no term to look up in a culture that AtoM 2.8 has no terms for', async () => {
    await directory.import(ead({ lang: 'ara', title: 'سجلات الميناء' }));
    await directory.import(ead({ id: 'aid-0002', lang: 'rus', title: 'Порт' }));
    await directory.import(eac({ id: 'P1', lang: 'ara', name: 'ابن خلدون' }));
    expect((await exported('4-descriptions.csv')).map((row) => row.publicationStatus)).toEqual(['', '']);
    expect(await exported('1-authority-records.csv')).toMatchObject([
      { culture: 'ar', typeOfEntity: '', status: '' },
    ]);
  });

  it('are still read where they have Arabic terms', async () => {
    await directory.import('culture,typeOfEntity,authorizedFormOfName\nar,هيئة اعتبارية,دار الميناء\n');
    expect((await directory.creators())[0].entityType).toBe('corporateBody');
  });
});

it.each([
  ['', '1950-03-25', '1960-00-00', ['1950-03-25', '1960'], []],
  ['', '25/03/1950', '12/31/1960', ['1950-03-25', '1960-12-31'], []],
  ['', '25.03.1950 00:00', '1960/12/31', ['1950-03-25', '1960-12-31'], []],
  ['', '1950.0', '1/1/1960', ['1950', '1960-01-01'], []],
  ['', '25 Mar 1950', 'December 31, 1960', ['1950-03-25', '1960-12-31'], []],
  ['', '02/03/1950', '', ['1950', '1950'], ['boundAmbiguous']],
  ['', '1950', '22281', ['1950', undefined], ['boundUnread']],
  ['', 'Mar-50', '31/02/60', undefined, ['boundUnread', 'boundUnread']],
  ['2 March 1950 - 1960', '02/03/1950', '22281', ['1950-03-02', '1960'], ['boundAmbiguous', 'boundUnread']],
])('reads the date "%s" from %s to %s, or warns', async (text, start, end, bounds, warnings) => {
  const { keys } = await directory.import(
    `title,culture,eventDates,eventStartDates,eventEndDates\nDues,en,${text},${start},"${end}"\n`,
  );
  const [
    {
      dates: [date],
    },
  ] = await units();
  expect(date && [date.from, date.to]).toEqual(bounds);
  expect(keys.filter((key) => key.startsWith('bound'))).toEqual(warnings);
});

it.each([
  ['', '[Port guide](https://example.org/a)'],
  ['the port guide', '[the port guide](https://example.org/a)'],
  ['here', '[here](https://example.org/a) (Port guide)'],
])('keeps the title of a link whose text is "%s"', async (words, markdown) => {
  const link = `<extref xlink:href="https://example.org/a" xlink:title="Port guide">${words}</extref>`;
  await directory.import(ead({ more: `<scopecontent><p>See ${link}.</p></scopecontent>` }));
  expect((await units())[0].scopeAndContent.texts.en).toBe(`See ${markdown}.`);
});
