import { statisticsSchema } from '@metroon/model';
import { parse } from 'csv-parse/sync';
import { signUp } from '../support/accounts';
import { useDirectory } from '../support/directory';
import { c, ead } from '../support/ead';

const directory = useDirectory();
const extent = (text) => `<physdesc><extent>${text}</extent></physdesc>`;
const counts = (rows) =>
  Object.fromEntries(rows.map(({ label, figures }) => [label.text, figures.institutions]));
const HEADER = 'identifier,culture,name,city,region,country,type\n';

beforeEach(async () => {
  await directory.empty();
  await directory.import(
    `${HEADER}GB-1,en,Port Archives,Hull,Yorkshire,GB,municipal\nFR-1,fr,Archives du Lac,Annecy,,FR,=SUM(A1)\n`,
  );
  await directory.import(`${HEADER}GB-2,en,Moor Archives,York,Secretshire,GB,museum\n`, { draft: true });
  const hidden = c({ title: 'Staff', attributes: 'audience="internal"' });
  await directory.import(
    ead({ did: extent('12.5 linear metres') }, c({ title: 'Logs', did: extent('2 m') }), hidden),
  );
  await directory.import(ead({ id: 'aid-2', title: 'Maps', did: extent('3 boxes') }));
  await directory.import(ead({ id: 'aid-3', title: 'Deeds', did: extent('100 m') }), { draft: true });
});

it('counts for the public only what is published, and follows changes', async () => {
  const { totals, breakdowns } = statisticsSchema.parse(await directory.get('/api/v1/statistics'));
  expect(totals).toEqual({ institutions: 2, fonds: 2, units: 3, linearMetres: 12.5, fondsWithoutMetres: 1 });
  expect(counts(breakdowns.region)).toEqual({ 'Yorkshire (GB)': 1, 'Not stated': 1 });
  expect(counts(breakdowns.completeness)).toEqual({ Full: 0, Partial: 0, Minimal: 2 });
  expect(counts(breakdowns.freshness)).toMatchObject({ Never: 2 });
  const page = await directory.text('/fr/statistics');
  expect(page).toContain('Royaume-Uni');
  expect(page).not.toContain('Secretshire');

  await directory.import(`${HEADER}GB-3,en,Dale Archives,Leeds,,GB,\n`);
  expect((await directory.get('/api/v1/statistics')).totals.institutions).toBe(3);
});

it("counts a registrar's scope with its drafts", async () => {
  const registrar = await signUp(directory, 'registrar', { countries: ['GB'] });
  const { body } = await registrar.call('GET', '/desk/statistics');
  expect(body.totals).toEqual({
    institutions: 2,
    fonds: 3,
    units: 5,
    linearMetres: 112.5,
    fondsWithoutMetres: 1,
  });
  expect(counts(body.breakdowns.country)).toEqual({ 'United Kingdom': 2 });
});

it('writes CSV in which no cell is a formula', async () => {
  const rows = parse(await directory.text('/api/v1/statistics.csv'), { bom: true, columns: true });
  expect(rows.find(({ value }) => value === 'GB')).toMatchObject({ fonds: '2', linearMetres: '12.5' });
  expect(rows.map(({ label }) => label)).toContain("'=SUM(A1)");
});
