import { authorityViewSchema, ISAAR_ELEMENTS } from '@metroon/model';
import { useDirectory } from '../support/directory';
import { c, creator, eac, ead, HOLDERS, relation } from '../support/ead';
import { csv } from '../support/scratch';

const directory = useDirectory();
beforeEach(async () => {
  await directory.empty();
  await directory.import(HOLDERS);
});

async function load(...files) {
  for (const file of files)
    expect((await directory.import(file)).problems.filter(({ severity }) => severity === 'error')).toEqual(
      [],
    );
}
const holdersOf = ({ holdings }) => holdings.map(({ holder }) => holder.name.text).sort();
const span = (from, to) => `<dateRange><fromDate>${from}</fromDate><toDate>${to}</toDate></dateRange>`;
const inBothOrders = (...files) => [
  ['first', files],
  ['last', files.toReversed()],
];

describe('linking', () => {
  const known = eac({
    id: 'GB1-P-000017',
    name: 'Quay, Ann (1800-1870)',
    identity:
      '<entityId localType="viaf">12345678</entityId><nameEntry><part>Wharf, Nancy</part></nameEntry>',
  });
  const [atPort, atMoor] = [
    ead({ did: creator('Quay, A.', 'GB1-P-000017') }),
    ead({ agency: 'GB-2', title: 'Diaries', did: creator('Mrs Quay', 'https://viaf.org/viaf/12345678') }),
  ];

  it.each(inBothOrders(known, atPort, atMoor))(
    'is by any authority number when the record comes %s',
    async (_, files) => {
      await load(...files);
      expect(await directory.creators()).toHaveLength(1);
      const found = await directory.creator('nancy wharf');
      expect([holdersOf(found), found.toComplete, found.outsideLinks[0].url]).toEqual([
        ['Moor Archives', 'Port Archives'],
        undefined,
        'https://viaf.org/viaf/12345678',
      ]);
      expect((await directory.titles({ q: 'nancy wharf' })).sort()).toEqual(['Diaries', 'Harbour papers']);
      for (const file of files)
        expect(await directory.import(file)).toMatchObject({
          descriptions: { updated: 0 },
          authorities: { created: 0, updated: 0 },
        });
    },
  );

  it('redirects a minimal record that was merged', async () => {
    await load(atPort, atMoor);
    const before = await directory.creators();
    await load(known);
    const responses = await Promise.all(before.map(({ url }) => directory.fetch(url)));
    expect(responses.find(({ status }) => status === 301).headers.get('location')).toBe(
      (await directory.creators())[0].url,
    );
  });

  it('shares a bare name within a holder, and never between two', async () => {
    const papers = (id, agency) => ead({ id, agency, title: id, did: creator('Smith, John') });
    await load(
      papers('one', 'GB-1'),
      papers('two', 'GB-1'),
      papers('three', 'GB-2'),
      eac({ id: 'P1', name: 'Smith, John', agency: 'GB-2' }),
    );
    const [full, minimal] = await Promise.all(
      (await directory.creators({ q: 'smith' })).map(({ id }) => directory.get(`/api/v1/authorities/${id}`)),
    );
    expect([full.identifier, holdersOf(full), minimal.toComplete, minimal.holdings[0].total]).toEqual([
      'P1',
      ['Moor Archives'],
      true,
      2,
    ]);
  });

  it('does not take two holders’ number 1 for one person', async () => {
    await load(
      ead({ did: creator('Quay, Ann', '1') }),
      ead({ agency: 'GB-2', did: creator('Heath, Tom', '1') }),
      eac({ id: '1', name: 'Fell, Mary', agency: 'GB-3' }),
    );
    expect(await directory.creators()).toHaveLength(3);
  });

  it('does not trust a long local number across holders', async () => {
    await load(
      ead({ did: creator('Quay, Ann', '00001234') }),
      ead({ agency: 'GB-2', did: creator('Heath, Tom', '00001234') }),
    );
    expect(await directory.creators()).toHaveLength(2);
  });

  it('withdraws a record that its agency has deleted', async () => {
    await load(
      known,
      known.replace('</recordId>', '</recordId><maintenanceStatus>deleted</maintenanceStatus>'),
    );
    expect(await directory.creators()).toEqual([]);
  });

  it('ties an institution to its own record from either side', async () => {
    await directory.import('identifier,name,authority\nGB-1,Port Archives,BODY-1\n');
    await load(
      eac({ id: 'BODY-1', name: 'Port Office', type: 'corporateBody' }),
      eac({ id: 'BODY-2', name: 'Moor Office', identity: '<entityId localType="ISIL">GB-2</entityId>' }),
    );
    for (const word of ['Port', 'Moor']) {
      const [institution, authority] = [
        await directory.record(`${word} Archives`),
        await directory.creator(`${word} Office`),
      ];
      expect([institution.authorityRecord.id, authority.institution.id]).toEqual([
        authority.id,
        institution.id,
      ]);
    }
  });
});

describe('relations', () => {
  const body = (id, name, dates, relations?) =>
    eac({ id, name, type: 'corporateBody', description: `<existDates>${dates}</existDates>`, relations });
  const files = [
    body(
      'B1',
      'Customs Board',
      span(1800, 1850),
      relation('temporal-later', 'Revenue', 'B2', '<date>1850</date>'),
    ),
    body(
      'B2',
      'Revenue Office',
      span(1850, 1900),
      relation('temporal-earlier', 'Customs Board', 'B1') + relation('hierarchical-parent', 'The Crown'),
    ),
    body('B3', 'Tax Agency', span(1900, 1950), relation('temporal-earlier', 'Revenue Office', 'B2')),
  ];

  it.each(inBothOrders(...files))('show once from both ends when the oldest comes %s', async (_, inOrder) => {
    await load(...inOrder);
    const middle = await directory.creator('Revenue');
    expect(
      middle.related.map(({ kind, category, name, url }) => [kind, category, name.texts.en, url !== null]),
    ).toEqual([
      ['succeeds', 'temporal', 'Customs Board', true],
      ['succeededBy', 'temporal', 'Tax Agency', true],
      ['partOf', 'hierarchical', 'The Crown', false],
    ]);
    expect((await directory.creator('Tax')).succession.map(({ step, years }) => [step, years.from])).toEqual([
      [-2, 1800],
      [-1, 1850],
      [0, 1900],
    ]);
  });
});

describe('formats', () => {
  it('carries all 27 elements from AtoM’s files to the page, whichever comes first', async () => {
    const texts = ISAAR_ELEMENTS.flatMap(({ number, prose, terms }) =>
      (prose ?? terms) ? [[prose ?? terms, `Text of ${number}`]] : [],
    );
    const cells = [
      ...texts,
      ...Object.entries({
        typeOfEntity: 'Family',
        authorizedFormOfName: 'Quay family',
        parallelFormsOfName: 'Teulu Cei',
        standardizedFormsOfName: 'Quay (Family)',
        otherFormsOfName: 'Key family',
      }),
      ...Object.entries({
        corporateBodyIdentifiers: 'Reg 55',
        datesOfExistence: '18th century',
        descriptionIdentifier: 'FAM-1',
        status: 'Revised',
        levelOfDetail: 'Partial',
      }),
    ];
    const relationships =
      'subjectAuthorizedFormOfName,relationType,objectAuthorizedFormOfName,description,date,culture\nQuay family,is the owner of,Dock company,By purchase,1790-1820,en\n';
    const records = csv([
      [...cells.map(([column]) => column), 'culture'],
      [...cells.map(([, value]) => value), 'en'],
    ]);
    await load(
      'title,repository,eventActors,culture\nDeeds,GB-2,Quay family,en\n',
      relationships,
      records,
      'typeOfEntity,authorizedFormOfName,culture\nCorporate body,Dock company,en\n',
    );
    const family = await directory.creator('Quay');
    expect(authorityViewSchema.safeParse(family).error).toBeUndefined();
    const page = (await directory.text(family.url)).split('<body>')[1];
    const shown = [
      ...cells.map(([, value]) => value),
      'Dock company',
      'Hierarchical',
      'By purchase',
      '1790-1820',
      'Deeds',
    ];
    expect([ISAAR_ELEMENTS.length, shown.filter((text) => !page.includes(text))]).toEqual([27, []]);
    expect((await directory.creator('Dock')).related).toMatchObject([{ kind: 'partOf', id: family.id }]);
    expect([await directory.import(records), await directory.import(relationships)]).toMatchObject([
      { authorities: { unchanged: 1 } },
      { authorities: { unchanged: 1 } },
    ]);
    expect(await directory.creators({ entityType: 'family' })).toHaveLength(1);
  });

  it('reads EAC-CPF 2.0', async () => {
    await load(`<eac><control maintenanceStatus="new"><recordId>E2</recordId><languageDeclaration languageCode="ger"/></control><cpfDescription>
      <identity><entityType value="person"/><nameEntry status="alternative"><part>Kai, A.</part><useDates><date>1820</date></useDates></nameEntry>
      <nameEntrySet localType="parallel"><nameEntry status="authorized" languageOfElement="ger"><part>Kai, Anna</part></nameEntry><nameEntry languageOfElement="gre"><part>Κάι, Άννα</part></nameEntry></nameEntrySet></identity>
      <relations><relation><targetEntity targetType="resource"><part>Briefe</part></targetEntity><relationType>creatorOf</relationType></relation>
      <relation><targetEntity targetType="person"><part>Kai, Otto</part></targetEntity><relationType>family</relationType><targetRole>Bruder</targetRole></relation></relations></cpfDescription></eac>`);
    expect(await directory.creator('αννα')).toMatchObject({
      name: { text: 'Kai, Anna', lang: 'de' },
      otherNames: [{ dates: { from: '1820' } }],
      resources: [{ role: 'creatorOf' }],
      related: [{ kind: 'family', role: 'Bruder' }],
    });
  });

  it('reads the names and history of EAC beta', async () => {
    await load(`<eac type="corpname"><eacheader><eacid>MOF1</eacid><languagedecl><language languagecode="gre"/></languagedecl></eacheader><condesc>
      <identity><corpgrp><corphead authorized="aacr2"><part>Ελλάς.</part><part>Υπουργείο</part></corphead><corphead languagecode="eng"><part>Ministry</part></corphead></corpgrp></identity>
      <desc><corpdesc><existdate>1844-1862</existdate></corpdesc><bioghist><p>Ιστορία.</p></bioghist></desc></condesc></eac>`);
    expect(await directory.creator('ελλας υπουργειο')).toMatchObject({
      entityType: 'corporateBody',
      name: { text: 'Ministry' },
      history: { texts: { el: 'Ιστορία.' } },
      datesText: '1844-1862',
    });
  });

  it('takes one record in two languages for a translation, and a revision for a revision', async () => {
    const version = (lang, name, history) =>
      eac({ id: 'P9', lang, name, description: `<biogHist><p>${history}</p></biogHist>` });
    await load(
      version('eng', 'Homer', 'A poet.'),
      version('gre', 'Όμηρος', 'Ποιητής.'),
      version('eng', 'Homer', 'A bard.'),
    );
    expect((await directory.creator('Homer')).history).toEqual({
      original: 'en',
      texts: { en: 'A bard.', el: 'Ποιητής.' },
    });
  });
});

describe('search through holdings', () => {
  beforeEach(() =>
    load(
      eac({
        id: 'GB1-C-000001',
        name: 'Whaling Company',
        identity: '<nameEntry><part>Greenland Venture</part></nameEntry>',
      }),
      ead(
        { date: '1800-1850', did: creator('The Company', 'GB1-C-000001') },
        c({ title: 'Port dues', date: '1810' }),
        c({ title: 'Wool cargoes', date: '1840' }),
        c({ title: 'Undated slip', date: 'n.d.' }),
      ),
      ead({ agency: 'GB-2', title: 'Wool mill', date: '1900-' }, c({ title: 'Wages' })),
    ),
  );

  it('says why each institution matched', async () => {
    const matched = async (q) => (await directory.list({ q })).items.map((item) => item.matched);
    expect(await matched('greenland')).toMatchObject([
      {
        own: false,
        fonds: [{ title: { text: 'Harbour papers' }, creator: { name: { text: 'Whaling Company' } } }],
      },
    ]);
    expect(await matched('wool')).toMatchObject([
      { fonds: [{ title: { text: 'Wool mill' }, unit: null }] },
      { fonds: [{ unit: { name: { text: 'Wool cargoes' } } }] },
    ]);
    expect(await matched('port')).toMatchObject([{ own: true, descriptions: 1 }]);
    expect((await directory.get('/api/v1/map?q=greenland&zoom=9')).features).toHaveLength(1);
  });

  it.each([
    [{ from: 1990 }, ['Moor Archives'], ['Wool mill', 'Wages']],
    [{ from: 1805, to: 1815 }, ['Port Archives'], ['Harbour papers', 'Port dues']],
    [{ q: 'wool', to: 1899 }, ['Port Archives'], ['Wool cargoes']],
    [{ q: 'wool', to: 1820 }, [], []],
    [{ from: 1900, to: 1800 }, [], []],
  ])('filters by the period of the material: %j', async (query, holders, titles) => {
    expect([await directory.names(query), await directory.titles(query)]).toEqual([holders, titles]);
  });

  it('lists a creator’s units at every level, or only the highest', async () => {
    const { id } = await directory.creator('Whaling');
    expect([
      (await directory.units({ creator: id })).length,
      await directory.titles({ creator: id, top: true }),
    ]).toEqual([4, ['Harbour papers']]);
  });
});

it('keeps a sample holder that real fonds have come to, as a bare name', async () => {
  await directory.empty();
  await directory.loadSample();
  await load(ead({ agency: 'GB0041' }));
  await directory.removeSample();
  expect([await directory.titles(), await directory.creators()]).toEqual([['Harbour papers'], []]);
  const { toComplete, sites, fonds } = await directory.record('Hampshire');
  expect([toComplete, sites, fonds.total]).toEqual([true, [], 1]);
});

it('makes no creator of an escaped line break', async () => {
  expect((await directory.import(ead({ did: creator('&lt;lb/&gt;') }))).authorities.created).toBe(0);
});
