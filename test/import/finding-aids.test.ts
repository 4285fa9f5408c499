import { ISAD_ELEMENTS } from '@metroon/model';
import fc from 'fast-check';
import { c, creator, ead } from '../support/ead';
import { directory, load } from './finding-aids/directory';
// These groups share this file's database.
import './finding-aids/atom';
import './finding-aids/large-trees';
import './finding-aids/revisions';
import './finding-aids/xml';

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

describe('the holder', () => {
  const named = (name) => `<repository><corpname>${name}</corpname></repository>`;
  const holder = async () => (await directory.units())[0].holder?.name.text;

  it.each([
    [{ agency: 'gb1', did: named('Moor Archives') }, {}, 'Moor Archives'],
    [{ agency: 'gb1', did: named('Port Record Office') }, {}, 'Port Archives'],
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
