import { descriptionViewSchema } from '@metroon/model';
import { corpusPath, corpusTable, describeWithCorpus } from '../support/corpus';
import { useDirectory } from '../support/directory';

describeWithCorpus('real finding aids and authority records', () => {
  const directory = useDirectory();
  const paths = ['institutions/ape__DE-1958.xml', 'finding-aids', 'authorities'].map(corpusPath);
  let reports;
  beforeAll(async () => {
    reports = await directory.importPaths(paths);
  });

  const recordsFrom = async (file) =>
    directory.sql('SELECT DISTINCT record_id AS id, record_kind AS kind FROM revision WHERE source = $1', [
      `import:${corpusPath(file)}`,
    ]);

  it('imports each with the expected count', () => {
    const expected = corpusTable('EXPECTED.tsv').filter(({ file }) => !file.startsWith('institutions/'));
    const counts = expected.map(({ file }) => {
      const { created, updated, unchanged, rejected } = reports.find(
        (report) => report.file === corpusPath(file),
      )[file.startsWith('auth') ? 'authorities' : 'descriptions'];
      return [file, created + updated + unchanged, rejected];
    });
    expect(counts).toEqual(
      expected.map(({ file, records, notes }) =>
        notes?.includes('NOT WELL-FORMED') ? [file, 0, 1] : [file, Number(records), 0],
      ),
    );
    expect(counts.length).toBeGreaterThan(100);
  });

  it('resolves every link between them', async () => {
    const links = corpusTable('LINKS.tsv');
    for (const { finding_aid: file, value, target } of links) {
      const ids = (await recordsFrom(file)).map(({ id }) => id);
      const isHolder = target.startsWith('institutions/');
      const record = isHolder ? await directory.record(value) : await directory.creator(value);
      const units = await directory.units({ [isHolder ? 'institution' : 'creator']: record.id, top: true });
      expect([file, record.identifier, record.toComplete, units.some(({ id }) => ids.includes(id))]).toEqual([
        file,
        value,
        undefined,
        true,
      ]);
    }
    expect(links.length).toBeGreaterThan(10);
  });

  it('renders every creator, every holder, and the top, the deepest and the longest units of every fonds', async () => {
    const pick = (order) =>
      `(SELECT DISTINCT ON (root_id) 'descriptions/' || id FROM published_description ORDER BY root_id, ${order})`;
    const pages = await directory.sql(
      `SELECT 'authorities/' || id AS path FROM published_authority UNION SELECT 'institutions/' || id FROM published_institution
       UNION ${['depth', 'depth DESC', 'length(record::text) DESC', 'rank DESC'].map(pick).join(' UNION ')}`,
    );
    for (const { path } of pages) {
      const response = await directory.fetch(`/en/${path}`);
      expect([path, response.status, /<h1.*?>.+<\/h1>/.test(await response.text())]).toEqual([
        path,
        200,
        true,
      ]);
      if (path.startsWith('desc'))
        expect(descriptionViewSchema.safeParse(await directory.get(`/api/v1/${path}`)).error).toBeUndefined();
    }
    expect(pages.length).toBeGreaterThan(400);
  });

  it('changes nothing when the XML comes again', async () => {
    const again = await directory.importPaths(
      reports.map(({ file }) => file).filter((file) => /\.xml$/i.test(file)),
    );
    const changed = again.filter((report) =>
      ['institutions', 'descriptions', 'authorities'].some(
        (kind) => report[kind].created + report[kind].updated > 0,
      ),
    );
    expect(changed.map(({ file }) => file)).toEqual([]);
  });
});
