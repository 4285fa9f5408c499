import fc from 'fast-check';
import { c, creator, ead } from '../../support/ead';
import { addresses, childrenOf, directory, load } from './directory';

describe('a revised finding aid', () => {
  const numbered = (xml) =>
    xml.split('<c ').reduce((text, part, index) => `${text}<c id="ref${index}" ${part}`);
  const file = (title, code?) => c({ title, code });

  it('keeps the address of each unit that is added to, retitled, moved or renumbered', async () => {
    await load(
      numbered(
        ead(
          {},
          c({ title: 'Letters' }, file('To mother'), file('To fathr'), file('To bank', 'L9')),
          c({ title: 'Maps' }, file('Estuary'), file('Lost')),
        ),
      ),
    );
    const before = await addresses();
    const revised = numbered(
      ead(
        {},
        c({ title: 'Maps' }, file('Bank', 'L9'), file('Estuary')),
        c({ title: 'Letters' }, file('To mother'), file('To father')),
        file('Deeds'),
      ),
    );
    expect(await load(revised)).toMatchObject({ created: 1, updated: 3, unchanged: 4 });
    expect(await addresses()).toMatchObject({
      Maps: before.Maps,
      Letters: before.Letters,
      Estuary: before.Estuary,
      Bank: before['To bank'],
      'To father': before['To fathr'],
    });
    expect([await childrenOf('Harbour'), await childrenOf('Maps')]).toEqual([
      ['Maps', 'Letters', 'Deeds'],
      ['Bank', 'Estuary'],
    ]);
    expect((await directory.fetch(`/en/descriptions/${before.Lost}`)).status).toBe(410);
    expect(await load(revised)).toMatchObject({ created: 0, updated: 0 });
  });

  it('follows any choice and order of its files', async () => {
    const ids = {};
    await fc.assert(
      fc.asyncProperty(fc.shuffledSubarray([...'ABCDEFG']), async (codes) => {
        await load(ead({}, ...codes.map((code) => file(`File ${code}`, `DH-${code}`))));
        expect(await childrenOf('Harbour')).toEqual(codes.map((code) => `File ${code}`));
        for (const [title, id] of Object.entries(await addresses())) expect((ids[title] ??= id)).toBe(id);
      }),
      { seed: 7, numRuns: 25 },
    );
  });

  it('takes the same one in another language for a translation, which a revision keeps', async () => {
    const english = (last) => ead({ id: '77#ENG', did: creator('Quay family') }, file('Letters'), file(last));
    const hebrew = ead(
      { id: '77#HEB', lang: 'heb', title: 'ניירות', did: creator('משפחה') },
      file('מכתבים'),
      file('מפות'),
    );
    await load(english('Maps'));
    expect(await load(hebrew)).toMatchObject({ created: 0, updated: 3 });
    expect([await load(english('Maps')), await load(hebrew)]).toMatchObject([
      { unchanged: 3 },
      { unchanged: 3 },
    ]);
    await load(english('Charts'));
    expect((await directory.unit('Charts')).titles).toEqual({
      original: 'en',
      texts: { en: 'Charts', he: 'מפות' },
    });
    expect(await directory.creators()).toHaveLength(1);
  });
});

describe('a changed file', () => {
  const dated = (title, date, attributes?) => c({ title, date, attributes });
  const french = (...units) => ead({ lang: 'fre', title: 'Papiers' }, ...units);

  it('pairs a reordered translation by its dates, and revives nothing with it', async () => {
    const translation = french(dated('Cartes', '1950'), dated('Lettres', '1900'));
    await load(ead({}, dated('Letters', '1900'), dated('Maps', '1950')));
    await load(translation);
    expect((await directory.unit('Lettres')).titles.texts.en).toBe('Letters');
    await load(ead({}, dated('Letters', '1900')));
    await load(translation);
    expect(await childrenOf('Harbour')).toEqual(['Letters']);
  });

  it('keeps hidden what any language marks internal', async () => {
    const original = ead({}, dated('Patient', '1900'));
    for (const file of [original, french(dated('Malade', '1900', 'audience="internal"')), original])
      await load(file);
    expect(await childrenOf('Harbour')).toEqual([]);
    await load(french(dated('Malade', '1900')));
    expect(await childrenOf('Harbour')).toEqual(['Patient']);
  });

  it('gives a different unit in the same place an address of its own', async () => {
    await load(ead({}, dated('Diary', '1900')));
    expect(await load(ead({}, dated('Tax returns', '1980')))).toMatchObject({ created: 1 });
  });

  it('tells D/1/12 from D/11/2', async () => {
    await load(ead({ id: '', code: 'D/1/12' }));
    expect(await load(ead({ id: '', code: 'D/11/2', title: 'Brewery' }))).toMatchObject({ created: 1 });
  });

  it('finds the parents and rows of an earlier file within a named source', async () => {
    const rows = (...lines) =>
      load(`legacyId,parentId,title,repository,publicationStatus,culture\n${lines.join(',en\n')},en\n`, {
        source: 'atom',
      });
    await rows('1,,Quay fonds,GB-1,', '2,1,Staff,,Unpublished', '3,1,Ships,,');
    expect(await rows('4,2,Wages,,', '5,3,Logs,,')).toMatchObject({ created: 2, updated: 0, unchanged: 0 });
    expect([await directory.titles(), await childrenOf('Ships')]).toEqual([
      ['Quay fonds', 'Ships', 'Logs'],
      ['Logs'],
    ]);
    expect(await rows('5,,Log books,,Draft')).toMatchObject({ created: 0, updated: 1 });
    expect(await directory.titles()).toEqual(['Quay fonds', 'Ships']);
  });
});
