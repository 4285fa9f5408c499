import { distanceKm } from '@metroon/places';
import { parse } from 'csv-parse/sync';
import { corpusFile, corpusPath, corpusTable, describeWithCorpus } from '../support/corpus';
import { useDirectory } from '../support/directory';
import { caseInstitutions, missedCases } from '../support/finding';
import { csv } from '../support/scratch';

describeWithCorpus('real lists of institutions', () => {
  const directory = useDirectory();
  beforeEach(() => directory.empty());

  it('accounts for every row of every file', async () => {
    const expected = corpusTable('EXPECTED.tsv')
      .map(Object.values)
      .filter(([file]) => file.startsWith('institutions/'));
    for (const [file, format, , , rows] of expected) {
      const [{ institutions, problems }] = await directory.importPaths([corpusPath(file)], { dryRun: true });
      const combined = problems
        .filter(({ key }) => key === 'import.rowsCombined')
        .flatMap(({ values }) => values.lines.split(', ').slice(1));
      const errors = problems.filter(({ severity }) => severity === 'error').map(({ key }) => key);
      const outcome = { file, rows: institutions.created + combined.length, errors };
      expect(outcome).toEqual(
        format.includes('3.0')
          ? { file, rows: 0, errors: ['import.eag3'] }
          : { file, rows: Number(rows), errors: [] },
      );
    }
    expect(expected.length).toBeGreaterThan(20);
  }, 400_000);

  it('takes the three French files for the same 1,174 archives', async () => {
    const paths = ['_prepared.csv', '.geojson', '_prepared_output.csv'].map((ending) =>
      corpusPath(`institutions/fr__data_annuaire${ending}`),
    );
    await directory.importPaths(paths);
    expect((await directory.list()).total).toBe(1174);
    const again = await directory.importPaths(paths.toReversed());
    expect(again.map(({ institutions }) => institutions.unchanged)).toEqual([1174, 1174, 1174]);
  });

  it('finds each search case first among the French and US lists', async () => {
    const lists = corpusTable('EXPECTED.tsv')
      .map((row) => Object.values(row)[0])
      .filter((file) => /repodata__|annuaire_prepared\.csv/.test(file));
    await directory.importPaths([...caseInstitutions, ...lists.map(corpusPath)]);
    expect((await directory.list()).total).toBeGreaterThan(4000);
    expect(await missedCases(directory)).toEqual([]);
  });

  it('reads most of the French opening times', async () => {
    await directory.importPaths([corpusPath('institutions/fr__data_annuaire_prepared.csv')], { lang: 'fr' });
    const written = (await directory.stored()).filter((record) =>
      [record, ...record.sites].some(({ openingTimes }) => openingTimes),
    );
    const read = written.filter(({ sites }) => sites.some(({ hoursFromProse }) => hoursFromProse));
    const byAppointment = read.filter(({ sites }) =>
      sites.some(({ openingHours }) => openingHours === '"by appointment"'),
    );
    process.stderr.write(
      `French opening times read: ${read.length} of ${written.length}. Only "by appointment": ${byAppointment.length}.\n`,
    );
    expect(written).toHaveLength(848);
    // The floors here and below lie just under the figures in the README, docs/visits.md and docs/import.md.
    expect(read.length / written.length).toBeGreaterThanOrEqual(0.955);
    // Schedules that state no hours must not come to make up the share.
    expect(read.length - byAppointment.length).toBeGreaterThanOrEqual(573);
  });

  it('places the French archives without their coordinates', async () => {
    const rows = parse(corpusFile('institutions/fr__data_annuaire_prepared.csv'), { columns: true });
    const columns = Object.keys(rows[0]).filter((column) => !/^(Latitude|Longitude)$/.test(column));
    await directory.import(
      csv([
        [...columns, 'Source index'],
        ...rows.map((row, index) => [...columns.map((column) => row[column]), index]),
      ]),
      { lang: 'fr' },
    );
    const placed = (await directory.stored()).flatMap(({ sites, unmapped }) => {
      const { position } = sites.find((site) => site.position) ?? {};
      return position
        ? [{ position, row: rows[unmapped.find(({ column }) => column === 'Source index').value] }]
        : [];
    });
    const errors = placed
      .filter(({ row }) => row.Latitude)
      .map(({ position, row }) =>
        distanceKm(position, { latitude: Number(row.Latitude), longitude: Number(row.Longitude) }),
      );
    const close = errors.filter((km) => km <= 15).length;
    process.stderr.write(
      `French rows placed: ${placed.length} of ${rows.length}. Within 15 km: ${close} of ${errors.length}.\n`,
    );
    expect(placed.length / rows.length).toBeGreaterThanOrEqual(0.98);
    expect(close / errors.length).toBeGreaterThanOrEqual(0.993);
  });
});
