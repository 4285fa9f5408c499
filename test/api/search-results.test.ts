import { suggestionListSchema } from '@metroon/model';
import { EntryUpgradeService } from '@metroon/store';
import { useDirectory } from '../support/directory';
import { c, creator, eac, ead } from '../support/ead';

const directory = useDirectory();
const get = (path, query) => directory.get(`/api/v1/${path}?${new URLSearchParams(query)}`);
const marked = (text, marks) => marks.map(([from, to]) => text.slice(from, to));

async function fill() {
  await directory.import(`identifier,culture,name,otherNames,city,country,history
EL-1,en,Whitby,,York,GB,
EL-2,en,Whitby Museum Archive,,Leeds,GB,
EL-3,en,Abbey Records,,Whitby,GB,
GB-1,en,Port Archives,,Hull,GB,
EL-5,en,County Store,,Leeds,GB,Founded by a merchant of Whitby in 1820.
GR-1,el,Ιστορικό Αρχείο Κρήτης,Κρητικό Αρχειοφυλακείο,Χανιά,GR,
`);
  const alias = '<nameEntry localType="alternative"><part>Navigator of Marton</part></nameEntry>';
  await directory.import(eac({ id: 'COOK-1728', name: 'Cook, James', identity: alias }));
  await directory.import(
    ead(
      { title: 'Harbour papers', date: '1750-1800', did: creator('Cook, James', 'COOK-1728') },
      c({ title: 'Whitby colliers', code: 'HP/7' }),
      c({
        title: 'Colliers laid up at Whitby',
        more: '<scopecontent><p>With the winter dues.</p></scopecontent>',
      }),
    ),
  );
}
beforeAll(fill);

it('ranks a whole name, then names, places, holdings and prose', async () => {
  const { items } = await directory.list({ q: 'whitby' });
  expect(items.map(({ identifier }) => identifier)).toEqual(['EL-1', 'EL-2', 'EL-3', 'GB-1', 'EL-5']);
});

it('marks the words in the name, and shows other passages in their own script', async () => {
  const [{ name, highlight }] = (await directory.list({ q: 'kritis chania' })).items;
  expect(marked(name.text, highlight.name)).toEqual(['Κρήτης']);
  expect(highlight.passage).toEqual({ text: 'Χανιά', lang: 'el', marks: [[0, 5]] });

  const { passage } = (await directory.list({ q: 'merchant' })).items[0].highlight;
  expect([passage.text, marked(passage.text, passage.marks)]).toEqual([
    'Founded by a merchant of Whitby in 1820.',
    ['merchant'],
  ]);

  const [{ unit }] = (await directory.list({ q: 'winter' })).items[0].matched.fonds;
  expect([unit.name.text, unit.highlight.passage.text]).toEqual([
    'Colliers laid up at Whitby',
    'With the winter dues.',
  ]);
  expect((await directory.units({ q: 'marton' }))[0].highlight.passage.text).toBe('Navigator of Marton');
  expect((await directory.units({ q: 'hp7' }))[0].highlight.passage.text).toBe('HP/7');
});

it('keeps quoted words in their order', async () => {
  expect(await directory.titles({ q: 'whitby colliers' })).toHaveLength(2);
  expect(await directory.titles({ q: '"laid up" "at whitby"' })).toEqual(['Colliers laid up at Whitby']);
  expect(await directory.titles({ q: '"up laid"' })).toEqual([]);
  expect(await directory.names({ q: '"istoriko archeio"' })).toEqual(['Ιστορικό Αρχείο Κρήτης']);
});

it.each([
  ['institutions', 'whitby musuem', 'whitby Museum'],
  ['institutions', 'harbuor', 'Harbour'],
  ['descriptions', 'harbuor papers', 'Harbour papers'],
  ['authorities', 'jmaes cook', 'James cook'],
])('corrects a typing error among %s: %s', async (kind, q, correction) => {
  const { total, didYouMean } = await get(kind, { q });
  expect([total, didYouMean.toLowerCase()]).toEqual([1, correction.toLowerCase()]);
  expect((await get(kind, { q: didYouMean })).didYouMean).toBeUndefined();
});

it('does not correct a word that only the filters rule out', async () => {
  expect(await directory.list({ q: 'hull', country: 'GR' })).toMatchObject({ total: 0 });
});

it('suggests institutions, creators, fonds and towns', async () => {
  const suggested = async (q) => suggestionListSchema.parse(await get('suggest', { q })).items;
  const lines = async (q) =>
    (await suggested(q)).map(({ kind, name, detail }) => [kind, name.text, detail?.text]);
  expect((await lines('whit')).slice(0, 3)).toEqual([
    ['institution', 'Whitby', 'York'],
    ['institution', 'Whitby Museum Archive', 'Leeds'],
    ['institution', 'Abbey Records', 'Whitby'],
  ]);
  expect((await lines('harb'))[0]).toEqual(['description', 'Harbour papers', 'Port Archives']);
  expect((await lines('navigator'))[0].slice(0, 2)).toEqual(['authority', 'Cook, James']);
  expect(await lines('colliers laid')).toEqual([]);
  const town = (await suggested('θεσσαλον')).find(({ kind }) => kind === 'town');
  expect(town.url).toMatch(/^\/en\/\?near=40\.\d+,22\.\d+&place=Thessalon/);
  expect(await suggested(' ')).toEqual([]);
});

it('suggests the word that is being typed before one with another ending', async () => {
  await directory.import('name,country\nMars Society,US\nArchives de Marseille,FR\n', { lang: 'fr' });
  const names = async (q) =>
    (await get('suggest', { q })).items.filter(({ id }) => id).map(({ name }) => name.text);
  expect(await names('marse')).toEqual(['Archives de Marseille', 'Mars Society']);
  expect(await names('mars')).toEqual(['Mars Society', 'Archives de Marseille']);
});

describe('the index', () => {
  const everything = async () => [
    await directory.list({ q: 'whitby', from: 1800 }),
    await directory.units({ q: 'cook' }),
    await directory.creators({ q: 'marton' }),
  ];

  it('is made again from the published records when a migration has cleared its entries', async () => {
    const before = await everything();
    await directory.sql('UPDATE search_entry SET words = NULL, facts = NULL, change = DEFAULT');
    expect((await directory.list()).total).toBe(0);
    await directory.provider(EntryUpgradeService).run();
    expect(await everything()).toEqual(before);
    expect(before.map((found) => found.total ?? found.length)).toEqual([1, 1, 1]);
  });

  it('forgets a renamed record’s old words, and all when the database is replaced', async () => {
    await directory.import(ead({ title: 'Dock papers' }));
    expect([await directory.titles({ q: 'harbour' }), await directory.titles({ q: 'dock' })]).toEqual([
      [],
      ['Dock papers'],
    ]);
    await directory.empty();
    await directory.import('name,country\nWhitby Library,GB');
    expect(await directory.names({ q: 'whitby' })).toEqual(['Whitby Library']);
  });
});
