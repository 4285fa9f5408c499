import { childrenOf, directory, load } from './directory';

describe('AtoM’s descriptions', () => {
  const FILE = `legacyId,parentId,identifier,title,levelOfDescription,repository,eventActors,eventActorHistories,eventDates,eventStartDates,eventEndDates,publicationStatus,culture
2,1,1,Letters,Série,,,,,,,,en
1,,F1,Quay fonds,Fonds,Port Archives,Quay family|Dock company,NULL|Founded early.,NULL|about then,1850-00-00|1900-01-01,1860-00-00|1910-12-31,Published,en
1,,,Fonds du Quai,,,,,,,,,fr
3,1,2,Wages,File,,,,,,,Draft,en
4,9,X,Stray,Item,Port Archives,,,,,,,en
`;

  it('reads parents in any order, translation rows and positional NULLs', async () => {
    expect(await directory.import(FILE)).toMatchObject({
      descriptions: { created: 4 },
      keys: expect.arrayContaining(['noParent']),
    });
    expect(await directory.unit('Quay fonds', { lang: 'fr' })).toMatchObject({
      title: { text: 'Fonds du Quai' },
      years: { from: 1850, to: 1910 },
      creatorHistory: { texts: { en: '### Dock company\n\nFounded early.' } },
      creatorLinks: [{ url: expect.any(String) }, { url: expect.any(String) }],
    });
    expect(await directory.units({ level: 'series' })).toMatchObject([{ referenceCode: 'GB-1 F1/1' }]);
    expect(await childrenOf('Quay fonds')).toEqual(['Letters']);
    expect(await load(FILE)).toMatchObject({ unchanged: 4 });
    expect(await load(FILE.replace('Letters', 'Post'))).toMatchObject({ updated: 1, unchanged: 3 });
  });

  it('lists bare titles under the holder’s classification', async () => {
    await load(
      'repository,identifier,title,classification,relationshipDates,culture\nGB-1,B,Mill,Business,1975-,en\nGB-1,Z,Odd,,,en\nGB-1,A,Abbey,Church,,en\nGB-1,C,Bank,Business,,en\n',
    );
    const { url, fonds } = await directory.record('Port Archives');
    expect(fonds.items.map(({ title }) => title.text)).toEqual(['Bank', 'Mill', 'Abbey', 'Odd']);
    expect(await directory.text(url)).toMatch(/Business.*Mill.*1975-.*Church.*Abbey.*Other fonds.*Odd/s);
  });

  it('renders a tree of any depth, and survives a loop', async () => {
    const rows = Array.from(
      { length: 3000 },
      (_, index) => `${index + 1},${index || 3000},Level${index + 1}x,en\n`,
    );
    expect(await load(`legacyId,parentId,title,culture\n${rows.join('')}`)).toMatchObject({ created: 3000 });
    const { url, ancestors } = await directory.unit('Level3000x');
    expect([ancestors.length, (await directory.fetch(url)).status]).toEqual([2999, 200]);
  });
});
