import { ISAD_ELEMENTS } from '@metroon/model';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { useDirectory } from '../support/directory';
import { c, creator, ead, HOLDERS } from '../support/ead';

const directory = useDirectory();
beforeEach(async () => {
  await directory.empty();
  await directory.import(HOLDERS);
});

const load = async (content, options?) => (await directory.import(content, options)).descriptions;
const addresses = async () =>
  Object.fromEntries((await directory.units()).map(({ id, title }) => [title.text, id]));
const childrenOf = async (q) => directory.titles({ parent: (await directory.unit(q)).id });

describe('a description', () => {
  it('carries all 26 elements to its page', async () => {
    const prose = ISAD_ELEMENTS.filter(
      ({ prose }) => prose?.ead[0] && !['physdesc', 'abstract'].includes(prose.ead[0]),
    );
    const did = `${creator('Quay family')}<physdesc><extent unit="boxes">3</extent></physdesc><abstract>Ships.</abstract><langmaterial><language langcode="wel"/></langmaterial><dao xlink:href="https://example.org/scan"/>`;
    const more =
      prose
        .map(({ number, prose }) => `<${prose.ead[0]}><p>Text of ${number}</p></${prose.ead[0]}>`)
        .join('') + '<controlaccess><subject>Whaling</subject><geogname>Hull</geogname></controlaccess>';
    await load(
      ead({ code: 'DH', date: 'ca. 1850-70', did, more }).replace(
        '</profiledesc>',
        '<creation><date>May 2020</date></creation><descrules>Rules of ours</descrules></profiledesc>',
      ),
    );
    const unit = await directory.unit('Harbour');
    expect(unit).toMatchObject({
      referenceCode: 'GB-1 DH',
      level: 'fonds',
      years: { from: 1850, to: 1870 },
      missingEssentials: [],
    });
    const page = (await directory.text(unit.url)).split('<body>')[1];
    const shown = [
      ...prose.map(({ number }) => `Text of ${number}`),
      'GB-1 DH',
      'ca. 1850-70',
      'Quay family',
      '3 boxes',
      'Ships.',
      'Welsh',
      'May 2020',
      'Rules of ours',
      'Whaling',
      'example.org/scan',
    ];
    expect([ISAD_ELEMENTS.length, shown.filter((text) => !page.includes(text))]).toEqual([26, []]);
  });

  it('inherits creator, holder and access conditions, and says from where', async () => {
    const series = c(
      {
        title: 'Logbooks',
        code: 'DH/L',
        did: creator('Ship’s master'),
        attributes: 'level="otherlevel" otherlevel="Bundle"',
      },
      c({ title: 'Voyage', code: '7' }),
    );
    const { problems } = await directory.import(
      ead(
        {
          date: '1850',
          did: creator('Quay family'),
          more: '<accessrestrict><p>Closed.</p></accessrestrict>',
        },
        series,
      ),
    );
    const from = (text) => ({ from: { name: { text } } });
    expect(await directory.unit('Voyage')).toMatchObject({
      referenceCode: 'GB-1 DH/L/7',
      holder: { name: { text: 'Port Archives' } },
      inherited: {
        holder: from('Harbour papers'),
        accessConditions: from('Harbour papers'),
        creators: { ...from('Logbooks'), value: [{ name: { text: 'Ship’s master' } }] },
      },
      missingEssentials: ['level', 'extent'],
    });
    expect(problems.map(({ key, values }) => [key, values.units]).sort()).toEqual([
      ['lacks.extent', 3],
      ['lacks.level', 1],
      ['lacks.referenceCode', 1],
    ]);
    expect(await directory.units({ level: 'bundle' })).toMatchObject([{ levelLabel: { text: 'Bundle' } }]);
  });

  it('keeps a reversed or unreadable date, with a warning', async () => {
    const { keys } = await directory.import(
      ead({}, c({ title: 'One', date: '1950-1940' }), c({ title: 'Two', date: 'the wet year' })),
    );
    expect(keys).toEqual(expect.arrayContaining(['reversedDate', 'unreadableDate']));
    expect([(await directory.unit('One')).datesText, (await directory.unit('Two')).datesText]).toEqual([
      '1950-1940',
      'the wet year',
    ]);
  });

  it('keeps paragraphs, lists, emphasis and links, and no script', async () => {
    const scope = `<p>See <emph render="bold">this</emph>, <title render="italic">Lloyd’s List</title> and <extref xlink:href="https://example.org/a_(b)">more</extref>.</p>
      <p>2 * 3 * 4 &lt;script&gt; <extref xlink:href="javascript:alert(1)">bad</extref> [x](https://example.org/no)</p><list><item>One</item><item>Two</item></list>`;
    await load(ead({ more: `<scopecontent><head>Scope</head>${scope}</scopecontent>` }));
    const page = await directory.text((await directory.unit('Harbour')).url);
    expect(page).toContain(
      '<p>See <strong>this</strong>, <em>Lloyd’s List</em> and <a href="https://example.org/a_%28b%29">more</a>.</p>',
    );
    expect(page).toContain('<p>2 * 3 * 4 &lt;script&gt; bad [x](');
    expect(page).toContain('<ul>\n<li>One</li>\n<li>Two</li>\n</ul>');
    expect(page).not.toContain('javascript:');
  });

  it('shows any plain text as it was written', async () => {
    const piece = fc.constantFrom(
      '*',
      '**',
      '_',
      '#',
      '-',
      '+',
      '1.',
      '2)',
      '\\',
      '[',
      ']',
      '(',
      ')',
      '`',
      'a',
      'Ω',
      ' ',
      '!',
      '>',
      '~',
    );
    const texts = fc
      .sample(fc.array(piece, { minLength: 1, maxLength: 8 }), { seed: 6, numRuns: 150 })
      .map((parts, index) => `${parts.join('')} ${index}`.replace(/\s+/g, ' ').trim());
    await load(
      ead({ more: `<scopecontent>${texts.map((text) => `<p>${text}</p>`).join('')}</scopecontent>` }),
    );
    const prose = /class="rich"[^>]*>(.*?)<\/div>/s.exec(
      await directory.text((await directory.unit('Harbour')).url),
    )[1];
    expect(prose.trim().split('\n')).toEqual(texts.map((text) => `<p>${text.replaceAll('>', '&gt;')}</p>`));
  });
});

describe('XML as it comes', () => {
  const plain = ead({ title: 'Société' }, c({ title: 'Été' }));
  const oai = (...records) =>
    `<OAI-PMH><ListRecords>${records.map(([header, body]) => `<record><header ${body ? '' : 'status="deleted"'}><identifier>${header}</identifier></header><metadata>${body ?? ''}</metadata></record>`).join('')}</ListRecords></OAI-PMH>`;

  it.each(
    Object.entries({
      'no namespace and numbered components': plain
        .replace(/ xmlns="[^"]*"/, '')
        .replace('<c ', '<c01 ')
        .replace('</c>', '</c01>'),
      'a prefix': plain.replace(/<(\/?)(?=\w)/g, '<$1ead:').replace('xmlns=', 'xmlns:ead='),
      'declared Latin-1': iconv.encode(`<?xml version="1.0" encoding="ISO-8859-1"?>${plain}`, 'latin1'),
      'UTF-16': iconv.encode(plain, 'utf-16be', { addBOM: true }),
      'an OAI-PMH envelope': oai(['oai:x:1', plain]),
      'entities within entities, with markup': `<!DOCTYPE ead SYSTEM "ead.dtd" [<!ENTITY e "&#233;"><!ENTITY s "<emph>Soci&e;t&e;</emph>">]>${plain.replace('Société', '&s;').replace('Été', '&Eacute;t&e;')}`,
      EAD3: '<ead><control><recordid>3</recordid></control><archdesc><did><unittitle>Société</unittitle></did><dsc><c><did><unittitle>Été</unittitle></did></c></dsc></archdesc></ead>',
    }),
  )('reads %s', async (_, content) => {
    expect(await load(content)).toMatchObject({ created: 2, rejected: 0 });
    expect(await directory.titles()).toEqual(['Société', 'Été']);
  });

  it('stores nothing of a file that is not well formed', async () => {
    const { problems, descriptions } = await directory.import(
      ead({ did: creator('Lost') }, c({ title: 'Fine' }), '\n<c><did></c>'),
    );
    expect([problems, descriptions.rejected]).toMatchObject([[{ key: 'malformedXml', line: 6 }], 1]);
    expect([await directory.units(), await directory.creators()]).toEqual([[], []]);
  });

  it('never opens an outside entity, and limits the others', async () => {
    const outside = `<!DOCTYPE ead [<!ENTITY x SYSTEM "file://${directory.file('CONTENT')}">]>${ead({ title: 'Papers&x;' })}`;
    expect((await directory.import(outside)).keys).toContain('outsideEntities');
    expect(await directory.titles()).toEqual(['Papers']);
    const levels = Array.from({ length: 12 }, (_, n) => `<!ENTITY e${n + 1} "${`&e${n};`.repeat(10)}">`).join(
      '',
    );
    expect(
      (await directory.import(`<!DOCTYPE ead [<!ENTITY e0 "ha">${levels}]>${ead({ title: '&e12;' })}`)).keys,
    ).toEqual(['entityLimit']);
  });

  it('imports an invalid file, with a warning', async () => {
    const report = await directory.import(
      ead({ more: '<scopecontent>Bare text</scopecontent><shelf>9</shelf>' }),
    );
    expect(report.keys).toEqual(expect.arrayContaining(['schemaFault', 'elementsLeftOver']));
    expect((await directory.unit('bare')).scopeAndContent.texts.en).toBe('Bare text');
  });

  it('reads Dublin Core, and follows a deletion', async () => {
    const dc =
      '<dc><title>Births</title><date>1802-1812</date><creator>Parish</creator><publisher>Moor Archives</publisher></dc>';
    await load(oai(['oai:x:1', dc], ['oai:x:2', dc]));
    const units = await directory.units();
    expect(units).toMatchObject(
      [1, 2].map(() => ({ years: { from: 1802, to: 1812 }, holder: { name: { text: 'Moor Archives' } } })),
    );
    await load(oai(['oai:x:1']));
    expect(
      (await Promise.all(units.map(({ url }) => directory.fetch(url)))).map(({ status }) => status).sort(),
    ).toEqual([200, 410]);
  });
});

describe('the holder', () => {
  const named = (name) => `<repository><corpname>${name}</corpname></repository>`;
  const holder = async () => (await directory.units())[0].holder?.name.text;

  it.each([
    [{ agency: 'gb1', did: named('Moor Archives') }, {}, 'Port Archives'],
    [{ agency: 'GB-9', did: named('Moor Archives') }, { holder: 'GB-1' }, 'Moor Archives'],
    [{ agency: 'GB-9', did: named('Fen Archives') }, { holder: 'GB-2' }, 'Moor Archives'],
    [{ agency: '' }, {}, undefined],
  ])('of %j with %j is %s', async (top, options, name) => {
    await load(ead(top), options);
    expect(await holder()).toBe(name);
  });

  it('is given later without a second fonds', async () => {
    expect((await directory.import(ead({ agency: '' }))).keys).toContain('noHolder');
    expect((await directory.import(ead({ agency: '' }), { holder: 'GB-7' })).keys).toEqual(['unknownHolder']);
    expect(await load(ead({ agency: '' }), { holder: 'GB-2' })).toMatchObject({ created: 0, updated: 1 });
    expect(await load(ead({ agency: '' }))).toMatchObject({ unchanged: 1 });
    expect(await holder()).toBe('Moor Archives');
  });

  it.each([
    ['GB-9', 'GB9,Fenland Record Office'],
    ['', 'GB-9,Fen Archives'],
  ])('becomes a minimal institution, which a later list completes (code "%s")', async (agency, row) => {
    const file = ead({ agency, did: named('Fen Archives') });
    await load(file);
    const { id, toComplete } = await directory.record('Fen Archives');
    expect([
      toComplete,
      await directory.import(`identifier,name,city,country\n${row},Ely,GB\n`),
    ]).toMatchObject([true, { updated: 1 }]);
    expect(await load(file)).toMatchObject({ unchanged: 1 });
    const completed = await directory.record('Ely');
    expect([completed.id, completed.toComplete, completed.fonds.total]).toEqual([id, undefined, 1]);
  });

  it('is put on the map by the address in the finding aid', async () => {
    await load(
      ead({
        agency: 'GB-9',
        did: '<repository>Fen Archives<address><addressline>1 Dyke Road</addressline><addressline>Glasgow G4 0NS</addressline><addressline>Tel: 1</addressline></address></repository>',
      }),
    );
    expect(await directory.record('Fen Archives')).toMatchObject({
      approximate: true,
      latitude: expect.closeTo(55.9, 0),
    });
  });

  it('is not a namesake with another code', async () => {
    for (const agency of ['US-AAA', 'US-BBB'])
      await load(ead({ agency, code: 'H', did: named('Special Collections') }));
    expect((await directory.units()).map(({ referenceCode }) => referenceCode).sort()).toEqual([
      'US-AAA H',
      'US-BBB H',
    ]);
  });

  it('keeps two holders’ finding aids with one id apart', async () => {
    await load(ead({ id: '1' }));
    expect(await load(ead({ id: '1', agency: 'GB-2' }))).toMatchObject({ created: 1 });
  });
});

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

describe('what is internal', () => {
  const INTERNAL = 'audience="internal"';
  async function everythingPublic() {
    const pages = [...(await directory.units()), ...(await directory.creators())].flatMap(({ url }) => [
      url,
      url.replace('/en/', '/api/v1/'),
    ]);
    const paths = [
      ...pages,
      '/api/v1/descriptions',
      '/api/v1/authorities',
      '/api/v1/institutions',
      '/en/?tab=fonds',
    ];
    return (await Promise.all(paths.map(directory.text))).join();
  }

  it('stays private, with all below it', async () => {
    const hidden = c(
      { title: 'Secret series', attributes: INTERNAL, did: creator('Secret person') },
      c({ title: 'Secret file' }),
    );
    const more = `<acqinfo ${INTERNAL}><p>Secret price</p></acqinfo><scopecontent><p>Open <persname ${INTERNAL}>Secret name</persname></p></scopecontent>`;
    const file = ead({ more }, hidden, c({ title: 'Shown' }))
      .replace('<eadheader>', `<eadheader ${INTERNAL}>`)
      .replace('</profiledesc>', '<descrules>Secret rules</descrules></profiledesc>');
    expect(await load(file)).toMatchObject({ created: 4 });
    expect(await everythingPublic()).not.toContain('Secret');
    expect([await directory.names({ q: 'secret' }), (await directory.unit('Harbour')).childCount]).toEqual([
      [],
      1,
    ]);
  });

  it.each([
    [{ attributes: INTERNAL }, {}],
    [{}, { draft: true }],
  ])('%j with %j makes a draft of the fonds and of what only it names', async (top, options) => {
    const secret = {
      agency: 'GB-9',
      title: 'Secret papers',
      did: `${creator('Secret person')}<repository>Secret holder</repository>`,
    };
    await load(ead({ ...secret, ...top }, c({ title: 'Secret file' })), options);
    expect(await everythingPublic()).not.toContain('Secret');
    await load(ead(secret, c({ title: 'Secret file' })));
    expect([
      (await directory.units()).length,
      (await directory.creators()).length,
      await directory.names({ q: 'secret' }),
    ]).toEqual([2, 1, ['Secret holder']]);
    await load(ead({ ...secret, attributes: INTERNAL }, c({ title: 'Secret file' })));
    expect([await directory.units(), await directory.creators()]).toEqual([[], []]);
  });
});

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
