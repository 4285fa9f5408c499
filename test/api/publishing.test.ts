import { institutionViewSchema, ISDIAH_ELEMENTS } from '@metroon/model';
import { useDirectory } from '../support/directory';
import { csv } from '../support/scratch';

const directory = useDirectory();
beforeEach(() => directory.empty());

const load = (content, options = {}) => directory.import(content, { lang: 'en', country: 'GB', ...options });

/** All that the public can fetch about the directory. */
async function everythingPublic() {
  const { items } = await directory.list();
  const paths = [
    '/api/v1/institutions',
    '/api/v1/map?zoom=18',
    '/sitemap.xml',
    '/en/',
    ...items.flatMap(({ id, url }) => [url, `/api/v1/institutions/${id}`]),
  ];
  return (await Promise.all(paths.map(directory.text))).join('\n');
}

describe('a record', () => {
  it('carries all 31 elements to its page', async () => {
    const prose = ISDIAH_ELEMENTS.filter((element) => element.prose).map((element) => [
      element.prose[0],
      `Text of ${element.number}.`,
    ]);
    const cells = [
      ...prose,
      ...Object.entries({
        identifier: 'GB-1',
        name: 'Whole',
        parallelNames: 'Cyfan',
        otherNames: 'Earlier (1900-1950)',
        types: 'Lighthouse',
        street: '1 Quay',
        phone: '0123 456',
      }),
      ...Object.entries({
        contactRole: 'Duty archivist',
        descriptionIdentifier: 'GB-1/D',
        status: 'Draft',
        levelOfDetail: 'Partial',
        languages: 'en|cy',
      }),
    ];
    await load(csv([cells.map(([column]) => column), cells.map(([, value]) => value)]));
    const record = await directory.record('Whole');
    expect(institutionViewSchema.safeParse(record).error).toBeUndefined();
    const page = (await directory.text(record.url)).split('<body>')[1];
    expect(ISDIAH_ELEMENTS).toHaveLength(31);
    const shown = cells.flatMap(
      ([column, value]) =>
        ({ otherNames: ['Earlier', '1900-1950'], languages: ['English and Welsh'] })[column] ?? [value],
    );
    expect(shown.filter((value) => !page.includes(value))).toEqual([]);
  });

  it('fills its control area from its revisions, and its ETag follows them', async () => {
    await load('identifier,name\nA,First\n');
    const { id, control } = await directory.record('A');
    expect(control).toMatchObject({
      status: 'final',
      levelOfDetail: 'minimal',
      revisedAt: null,
      languages: ['en'],
      scripts: ['Latn'],
    });
    const path = `/api/v1/institutions/${id}`;
    const etag = (await directory.fetch(path)).headers.get('etag');
    expect((await directory.fetch(path, { 'if-none-match': etag })).status).toBe(304);

    await load('identifier,name,history\nA,First,Long.\n');
    const changed = await directory.get(path, { 'if-none-match': etag });
    expect(changed.control).toMatchObject({
      status: 'revised',
      levelOfDetail: 'partial',
      createdAt: control.createdAt,
      revisedAt: expect.any(String),
    });
  });

  it('has revisions that nothing can alter', async () => {
    await load('identifier,name\nA,First\n');
    expect(await directory.sql('SELECT version, author, action FROM revision')).toEqual([
      { version: 1, author: 'test', action: 'publish' },
    ]);
    await expect(directory.sql('DELETE FROM revision')).rejects.toThrow('append-only');
  });
});

describe('what the public never sees', () => {
  it('a draft, until it is published', async () => {
    const file = 'identifier,name,city,types,region\nD,Hidden,York,Hiddentype,Hiddenshire\n';
    await load(file, { draft: true });
    await load('identifier,name,partOf\nP,Shown,D\n');
    const [{ id }] = await directory.sql('SELECT id FROM institution WHERE published_version IS NULL');
    expect(await everythingPublic()).not.toMatch(new RegExp(`Hidden|${id}`));
    expect((await directory.fetch(`/api/v1/institutions/${id}`)).status).toBe(404);
    expect(await load(file)).toMatchObject({ updated: 1 });
    expect(await everythingPublic()).toContain('Hidden');
  });

  it('a draft of a published record', async () => {
    await load('identifier,name\nA,Before\n');
    await load('identifier,name\nA,After\n', { draft: true });
    expect(await directory.names()).toEqual(['Before']);
  });

  it.each([
    'holderKind,family',
    'holderKind,Person',
    'holderKind,Private',
    'types,Private persons and family archives',
  ])('the address of a holder with %s', async (cell) => {
    const [column, value] = cell.split(',');
    await load(
      `identifier,name,${column},street,postalCode,city,latitude,longitude\nF,Manor papers,${value},7 Secret Lane,YO9 9ZZ,York,53.91234,-1.01234\n`,
    );
    await load('identifier,name,history\nF,Manor papers,Kept at Secret Lane.\n');
    expect(await everythingPublic()).not.toMatch(/Secret|YO9|53\.912|1\.0123/);
    expect(await directory.names({ q: 'secret' })).toEqual([]);
    expect(await directory.names({ near: '53.91234,-1.01234', radiusKm: 1 })).toEqual([]);
    expect(await directory.record('York')).toMatchObject({ approximate: true });
  });
});

describe('the sample', () => {
  it('loads once, gives way to real records, and can be removed', async () => {
    const loaded = await directory.loadSample(true);
    expect(loaded).toBeGreaterThan(55);
    expect(await directory.loadSample()).toBe(0);
    expect(await directory.text('/en/')).toContain('class="sample-banner"');
    const [real, other] = [await directory.record('Hampshire'), await directory.record('Bundesarchiv')];

    expect(await load('name,city\nHampshire Archives and Local Studies,Winchester\n')).toMatchObject({
      updated: 1,
    });
    await directory.loadSample();
    const replaced = await directory.record('Hampshire');
    expect([replaced.id, replaced.sample, replaced.history]).toEqual([real.id, false, undefined]);

    expect(await directory.removeSample()).toBe(loaded - 1);
    expect(await directory.names()).toEqual([real.name.text]);
    expect(await directory.text('/en/')).not.toContain('class="sample-banner"');
    expect((await directory.fetch(other.url)).status).toBe(410);
    expect(await directory.loadSample(true)).toBe(0);
  });
});
