import iconv from 'iconv-lite';
import { c, creator, ead } from '../../support/ead';
import { directory, load } from './directory';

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
