import { hash } from 'node:crypto';
import { readdirSync } from 'node:fs';
import { corpusFile, corpusPath, describeWithCorpus } from '../support/corpus';
import { c, creator, eac, ead } from '../support/ead';
import { EAG_02, EAG_2012 } from '../support/eag';
import { changes, changesBy, read } from './markers/readings';

const DECLARATION = '<localTypeDeclaration><abbreviation>metroon</abbreviation></localTypeDeclaration>';
const SUPPLEMENT = `<localControl localType="metroon:json/toComplete@${hash('sha256', 'null').slice(0, 8)}"><term>true</term></localControl>`;
const END_OF_CONTROL = /<\/(\w+:)?control>/;

/** Sends the words of each element in turn to another field. The rest must read as before, or as if that element were empty. */
async function expectOnlyMarkedElementMoved(xml) {
  const elements = [...xml.matchAll(/<(\w+)((?: xml:lang="\w+")?)>([^<]*[^<\s][^<]*)<\/\1>/g)];
  const original = (await read(xml)).entries[0].record;
  const wanted = elements.filter(([, name]) => !/^(autform|emph|firstname|surnames)$/.test(name));
  expect(wanted.length).toBeGreaterThan(3);
  for (const { 0: whole, 1: name, 2: lang, 3: words, index } of wanted) {
    const readWith = async (element) =>
      (await read(xml.slice(0, index) + element + xml.slice(index + whole.length))).entries[0].record;
    const emptied = await readWith(`<${name}${lang}>${words.replace(/[^\n]/g, '')}</${name}>`);
    const marked = await readWith(`<${name}${lang} source="metroon:collectingPolicies">${words}</${name}>`);
    const paths = Object.keys(changes(emptied, marked)).filter((path) => path in changes(original, marked));
    expect([whole, paths]).toEqual([whole, ['collectingPolicies']]);
  }
}

describe('one marker in another system’s EAG', () => {
  it.each([
    ['<autform', 'name'],
    ['<parform', 'name'],
    ['<nonpreform', 'otherNames'],
    ['<street', 'street'],
    ['<street', 'street;site=2'],
    ['<municipalityPostalcode', 'city;site=1;code=1'],
    ['<country', 'siteCountry'],
    ['<telephone', 'phone;item=3'],
    ['<p xml:lang="eng"', 'history'],
    ['<opening', 'siteOpeningTimes'],
    ['<opening', 'generated;sum=0000'],
    ['<opening', 'noSuchField'],
    ['<email audience="internal"', 'email'],
  ])('changes nothing on %s where %s says what the rules say', async (tag, marker) => {
    expect(await changesBy(EAG_2012, tag, `$& source="metroon:${marker}"`)).toEqual({});
  });

  it('leaves the marked member of a list in its place', async () => {
    const xml = EAG_2012.replace('<email', '<telephone>2</telephone><telephone>3</telephone>$&');
    expect(await changesBy(xml, '<telephone>2', '<telephone source="metroon:phone">2')).toEqual({});
  });

  it('overrides the rule for its element', async () => {
    expect(await changesBy(EAG_2012, '<parform', '$& source="metroon:parallelNames"')).toEqual({
      'authorisedNames.0.name.texts.en': null,
      'parallelNames.0': { original: 'en', texts: { en: 'Rhine Test Archives' } },
    });
  });

  it.each([
    ['2012', EAG_2012],
    ['0.2', EAG_02],
  ])('moves only its element in EAG %s', (_, xml) => expectOnlyMarkedElementMoved(xml));
});

describe('one mark in another system’s EAD', () => {
  const xml = ead(
    {
      code: 'DH',
      date: 'c. 1900',
      did: creator('Quay, Ann', 'P1'),
      more: '<odd><head>Remark</head><p>Damp.</p></odd>',
    },
    c({ title: 'Logs, <unitdate>1901</unitdate>', attributes: 'level="file"' }),
  );

  it.each([
    ['<ead ', 'metroon', ['idScope']],
    ['<archdesc ', 'inferred', ['units.0.record.inferredLanguage']],
    [
      '<unitdate',
      'bounds:1890/',
      ['units.0.record.dates.0.from', 'units.0.record.dates.0.to', 'units.0.record.dates.0.approximate'],
    ],
    ['<persname ', 'untyped', ['units.0.record.creators.0.entityType']],
    [
      '<odd',
      'lang:fr',
      ['units.0.record.notes.original', 'units.0.record.notes.texts.en', 'units.0.record.notes.texts.fr'],
    ],
    ['<c ', 'level:file; level-en:Bundle', ['units.1.record.levelName']],
    ['<unitid', 'exact:XY; check:stale', []],
  ])('on %s, %s changes only that element', async (tag, mark, paths) => {
    expect(Object.keys(await changesBy(xml, tag, `$& altrender="${mark}" `))).toEqual(paths);
  });

  it('is not needed to keep an id that only looks like a permanent one', async () => {
    expect(await changesBy(xml, '<c ', '<c id="u-1" ')).toEqual({ 'units.1.record.source.id': 'u-1' });
  });
});

describe('one marker in another system’s EAC-CPF', () => {
  const description = '<biogHist><p>A\npilot.</p></biogHist><generalContext><p>At\nsea.</p></generalContext>';
  const xml = eac({ id: 'P1', name: 'Quay, Ann', description });

  it.each([
    ['the declaration', END_OF_CONTROL, `${DECLARATION}$&`, {}],
    ['a supplement', END_OF_CONTROL, `${SUPPLEMENT}$&`, { toComplete: true }],
    ['a local type', '<biogHist', '$& localType="prose"', { 'history.texts.en': 'A\npilot.' }],
  ])('%s changes only what it is about', async (_, find, replacement, expected) => {
    expect(await changesBy(xml, find, replacement)).toEqual(expected);
  });
});

describeWithCorpus('one marker in a real file', () => {
  const text = (path) => corpusFile(path).toString();

  it.each(['ape__DE-1958.xml', 'ape__BE-648616.xml', 'ehri__eag-2896.xml'])(
    'moves only its element in %s',
    (name) => expectOnlyMarkedElementMoved(text(`institutions/${name}`)),
  );

  it.each([
    'ehri__YV_m19_heb.xml',
    'aspace__ferris.xml',
    'ead3__mc00019.xml',
    'atom-strathclyde__George_Wyllie_papers_reduced.xml',
  ])('changes only its element in %s', async (name) => {
    const xml = text(`finding-aids/${name}`);
    expect(await changesBy(xml, /<ead\b/, '$& altrender="metroon"')).toEqual({ idScope: 'world' });
    expect(await changesBy(xml, /<archdesc\b/, '$& altrender="inferred"')).toEqual({
      'units.0.record.inferredLanguage': true,
    });
  });

  it('changes only its field in each authority record', async () => {
    const files = readdirSync(corpusPath('authorities')).filter((name) => name.endsWith('.xml'));
    const documents = files
      .map((name) => text(`authorities/${name}`))
      .filter((xml) => END_OF_CONTROL.test(xml));
    expect(documents.length).toBeGreaterThan(30);
    for (const xml of documents) {
      expect(await changesBy(xml, END_OF_CONTROL, `${DECLARATION}$&`)).toEqual({});
      expect(await changesBy(xml, END_OF_CONTROL, `${SUPPLEMENT}$&`)).toEqual({ toComplete: true });
    }
  });
});
