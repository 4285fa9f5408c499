import { changesBy, read, releasedExport } from './markers/readings';
import { authority, institution, units } from './released/records';

const en = (text) => ({ original: 'en', texts: { en: text } });

describe('EAG of version 0.1.0', () => {
  const xml = releasedExport('eag');

  it('comes back whole', async () => {
    const { entries, problems } = await read(xml);
    expect(entries[0].record).toEqual(institution);
    expect(entries[0].exported).toMatchObject({ id: 'abcdefgh0123', intact: true });
    expect(problems).toEqual([]);
  });

  it.each([
    [
      'a telephone',
      '<fax',
      '<telephone>01482 9</telephone><fax',
      {
        'sites.0.contacts.2.kind': 'phone',
        'sites.0.contacts.2.value': '01482 9',
        'sites.0.contacts.2.label': null,
        'sites.0.contacts.3': institution.sites[0].contacts[2],
      },
    ],
    [
      'a translated name',
      '<nonpreform',
      '<parform xml:lang="ger">Hafenarchiv</parform>$&',
      { 'authorisedNames.0.name.texts.de': 'Hafenarchiv' },
    ],
    [
      'a closure',
      '</timetable>',
      '<closing>At Easter</closing>$&',
      { 'sites.0.openingTimes': en('Closed: At Easter') },
    ],
    [
      'a guide',
      '</relations>',
      '<resourceRelation href="https://example.org/g"><relationEntry>Guide</relationEntry></resourceRelation>$&',
      { findingAids: en('Guide https://example.org/g') },
    ],
    ['a status', '>new<', '>revised<', { status: 'revised' }],
    [
      'a language',
      '</languageDeclarations>',
      '<languageDeclaration><language languageCode="wel"/></languageDeclaration>$&',
      { 'languages.0': 'cy' },
    ],
    [
      'a revision',
      '</maintenanceHistory>',
      '<maintenanceEvent><eventDateTime>2027-01-01</eventDateTime></maintenanceEvent>$&',
      { revisionHistory: { original: 'und', texts: { und: '2027-01-01' } } },
    ],
    ['a country', />United Kingdom</, '>Ireland<', { 'sites.0.country': 'IE' }],
    [
      'a branch',
      '</repositories>',
      '<repository><repositoryRole>Branch</repositoryRole><location><municipalityPostalcode>Leeds LS1 1AA</municipalityPostalcode></location></repository>$&',
      { 'sites.3': expect.objectContaining({ kind: 'branch', city: en('Leeds'), postalCode: 'LS1 1AA' }) },
    ],
  ])('has %s from another tool read by the ordinary rules', async (_, find, replacement, expected) => {
    expect(await changesBy(xml, find, replacement)).toEqual({ ...expected, 'exported.intact': false });
  });

  it.each([
    'name',
    'phone',
    'phone;site=1;item=1',
    'otherNames',
    'otherNames;item=1',
    'street;site=3',
    'city;site=2',
    'seats',
    'relatedNames',
    'aliases',
  ])('loses nothing with the marker %s, which says what the ordinary rules say', async (marker) => {
    const find = new RegExp(` source="metroon:${marker}(;site=1)?"`);
    expect(await changesBy(xml, find, '')).toEqual({});
  });

  it('loses only the field that a lost marker named, and keeps its words', async () => {
    expect(await changesBy(xml, ' source="metroon:collectingPolicies"', '')).toEqual({
      collectingPolicies: null,
      'unmapped.0': {
        column: 'archguide/desc/repositories/repository/descriptiveNote/p',
        value: 'Ships and their crews.',
      },
      'exported.intact': false,
    });
  });
});

describe.each(['ead2002', 'ead3'])('%s of version 0.1.0', (format) => {
  const xml = releasedExport(format);

  it('comes back whole', async () => {
    const [aid] = (await read(xml)).findingAids;
    expect(aid.units.map(({ record }) => record)).toEqual(
      units.map((unit, index) => ({ ...unit, source: { id: `abcdefgh012${index}` } })),
    );
    expect(aid).toMatchObject({
      idScope: 'world',
      units: [
        { holder: { codes: ['GB-1'], name: 'Port Archives', country: 'GB' } },
        { holder: { codes: [] } },
      ],
    });
  });

  it.each([
    [
      'a date',
      '<container',
      '<unitdate>vers 1900</unitdate>$&',
      { 'units.1.record.dates.0': expect.objectContaining({ approximate: true }) },
    ],
    [
      'a former number',
      '<container',
      '<unitid type="former">9</unitid>$&',
      { 'units.1.record.otherIdentifiers.0': { value: '9', scheme: 'former' } },
    ],
    [
      'an author',
      '</titlestmt>',
      '<author>A. Quay</author>$&',
      { 'units.0.record.archivistNote': en('A. Quay') },
    ],
    [
      'a note with a heading',
      '<dsc>',
      '<prefercite><head>Cite as</head><p>DH</p></prefercite>$&',
      { 'units.0.record.notes': en('### Cite as\n\nDH') },
    ],
  ])('has %s from another tool read by the ordinary rules', async (_, find, replacement, expected) => {
    expect(await changesBy(xml, find, replacement)).toEqual(expected);
  });

  it.each([
    [/(; )?metroon(?=")/, ['idScope']],
    [/ altrender="bulk:[^"]*"/, ['units.0.record.dates.0.bulk']],
    [/ altrender="tag:pt-BR"/, ['units.0.record.materialLanguages.1']],
    [/ altrender="exact:_Logs[^"]*"/, ['units.0.record.scopeAndContent.texts.en']],
  ])('loses only what the mark %s said', async (mark, paths) => {
    expect(Object.keys(await changesBy(xml, mark, ''))).toEqual(paths);
  });
});

describe.each(['eac2010', 'eac2'])('%s of version 0.1.0', (format) => {
  const xml = releasedExport(format);

  it('comes back whole', async () => {
    const { authorities, problems } = await read(xml);
    expect(authorities).toMatchObject([{ copy: true }]);
    expect(authorities[0].record).toEqual({
      ...authority,
      scopes: ['agency:portarchives', 'agency:archivesduport'],
    });
    expect(problems).toEqual([]);
  });

  it.each([
    [
      'a convention',
      '<localTypeDeclaration',
      '<conventionDeclaration><abbreviation>RDA</abbreviation></conventionDeclaration>$&',
      { 'rules.texts.und': 'RDA' },
    ],
    [
      'a revision by a program',
      '</maintenanceHistory>',
      '<maintenanceEvent><eventDateTime standardDateTime="2027-01-01T10:00:00"/><agentType>machine</agentType><agent>Tool</agent></maintenanceEvent>$&',
      { 'revisionHistory.texts.und': '2027-01-01', 'unmapped.0': { column: 'agent', value: 'Tool' } },
    ],
    [
      'a wrapped paragraph',
      '</description>',
      '<generalContext><p>One\nline.</p></generalContext>$&',
      { generalContext: en('One line.') },
    ],
  ])('has %s from another tool read by the ordinary rules', async (_, find, replacement, expected) => {
    expect(await changesBy(xml, find, replacement)).toEqual(expected);
  });

  it('loses only the field that a lost supplement named', async () => {
    const supplements = [...xml.matchAll(/<localControl localType="metroon:\w+\/(\w+).*?<\/localControl>/gs)];
    expect(supplements.length).toBeGreaterThan(2);
    for (const [supplement, field] of supplements) {
      const paths = Object.keys(await changesBy(xml, supplement, ''));
      expect(new Set(paths.map((path) => path.split('.')[0]))).toEqual(new Set([field]));
    }
  });
});
