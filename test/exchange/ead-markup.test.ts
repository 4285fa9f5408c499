import { agencyCode, EadWriter, readFile, sourceOf } from '@metroon/formats';
import { textIn } from '@metroon/language';
import { Lexicon, Locales } from '@metroon/locales';
import { emptyDescription, emptyInstitution } from '@metroon/model';
import fc from 'fast-check';
import { corpusFile, describeWithCorpus } from '../support/corpus';
import { schemaFaults } from '../support/schemas';
import { arbitraryUnits } from './ead/arbitrary-units';

const lexicon = new Lexicon(new Locales('locales'));
const headings = {
  rules: 'Rules',
  descriptionDates: 'Dates',
  classification: 'Class',
  relationshipDates: 'Held',
};
const NOT_EXPORTED = { source: undefined, unmapped: undefined, internal: undefined };
const SCHEMAS = { ead2002: 'ead.xsd', ead3: 'ead3.xsd' };

function write(version, units) {
  const writer = new EadWriter({ version, agency: 'Council & Co', published: '2020-01-02', headings });
  return units.map((unit) => writer.add(unit)).join('') + writer.end();
}

/** In the form that the writer takes. */
async function read(xml) {
  const { findingAids } = await readFile(sourceOf(Buffer.from(xml)), { lexicon, lang: 'en' });
  const depths = [];
  return findingAids[0].units.map(({ parent, record }, index) => {
    depths.push(parent === undefined ? 0 : depths[parent] + 1);
    return {
      id: `${index}`,
      depth: depths[index],
      record: { ...record, ...NOT_EXPORTED },
      statesHolder: false,
    };
  });
}

function unit(fields, depth = 0, index = 0) {
  const record = { ...emptyDescription('en'), ...NOT_EXPORTED };
  return { id: `${index}`, depth, record: { ...record, ...fields }, statesHolder: false };
}

describe.each(['ead2002', 'ead3'])('%s', (version) => {
  it('gives back every field of any tree', async () => {
    await fc.assert(
      fc.asyncProperty(arbitraryUnits, async (units) =>
        expect(await read(write(version, units))).toEqual(units),
      ),
      { seed: 7, numRuns: 40 },
    );
  });

  it('writes prose as markup, with no copy of its Markdown', () => {
    const prose = 'A *b*\n[c](https://example.org/)\n\n### D\n\n1. e\n1. **f**';
    const xml = write(version, [unit({ scopeAndContent: textIn('en', prose) })]);
    const [link, type] =
      version === 'ead3'
        ? ['<ref href="https://example.org/">c</ref>', 'listtype']
        : ['<extref xlink:type="simple" xlink:href="https://example.org/">c</extref>', 'type'];
    expect(xml).toContain(
      `<scopecontent encodinganalog="3.3.1"><p>A <emph render="italic">b</emph><lb/>\n${link}</p><scopecontent><head>D</head>` +
        `<list ${type}="ordered"><item>e</item><item><emph render="bold">f</emph></item></list></scopecontent></scopecontent>`,
    );
  });

  it('believes an edit to the file rather than the exact wording beside it', async () => {
    const xml = write(version, [
      unit({ title: textIn('en', 'Two  spaces'), notes: textIn('en', '_Old_ note') }),
    ]);
    const [{ record }] = await read(xml.replace('> note<', '> remark<').replaceAll('>Two  spaces<', '>One<'));
    expect([record.title.texts.en, record.notes.texts.en]).toEqual(['One', '*Old* remark']);
  });

  it('states only the bounds that a date has, where the pattern can', () => {
    const dates = [
      { from: '1950' },
      { to: '1950-02' },
      { from: '-0043', to: '-0043' },
      { from: '-3200', to: '1900' },
      {},
    ];
    const xml = write(version, [unit({ dates: dates.map((date) => ({ text: 'x', ...date })) })]);
    expect(Array.from(xml.matchAll(/<unitdate(?: normal="(.*?)")?/g), ([, normal]) => normal)).toEqual([
      '1950/2999',
      '0000/1950-02',
      '-0043',
      undefined,
      undefined,
    ]);
  });

  it('nests beyond twelve levels', async () => {
    const units = Array.from({ length: 300 }, (_, depth) => unit({}, depth, depth));
    expect(await read(write(version, units))).toEqual(units);
  });

  it('keeps 13,000 siblings in their order', async () => {
    const units = Array.from({ length: 13_001 }, (_, at) =>
      unit({ identifier: `${at}` }, Math.min(at, 1), at),
    );
    const again = await read(write(version, units));
    expect(
      again.findIndex(({ depth, record }, at) => depth !== units[at].depth || record.identifier !== `${at}`),
    ).toBe(-1);
    expect(again).toHaveLength(units.length);
  });

  describeWithCorpus('against its schema', () => {
    it('is valid for any tree', () => {
      fc.assert(
        fc.property(arbitraryUnits, (units) =>
          expect(schemaFaults(write(version, units), SCHEMAS[version])).toEqual([]),
        ),
        { seed: 11, numRuns: 40 },
      );
    });

    it.each([
      'ehri__YV_m19_heb.xml',
      'aspace__ferris.xml',
      'ead3__mc00019.xml',
      'atom-strathclyde__George_Wyllie_papers_reduced.xml',
    ])('is valid for %s, and gives it back', async (name) => {
      const units = await read(corpusFile(`finding-aids/${name}`));
      const xml = write(version, units);
      expect(schemaFaults(xml, SCHEMAS[version])).toEqual([]);
      expect(await read(xml)).toEqual(units);
    });
  });
});

it.each([
  [{ identifier: '249', country: 'GB' }, 'GB-249'],
  [{ identifier: 'FRAD054', country: 'FR' }, 'FR-FRAD054'],
  [{ identifier: 'DE-1958', country: 'DE' }, 'DE-1958'],
  [
    {
      identifier: 'MTR-DE-1234567',
      identifierScheme: 'minted',
      country: 'DE',
      aliases: [{ value: 'DE-2', scheme: 'isil' }],
    },
    'DE-2',
  ],
  [{ identifier: 'MTR-DE-1234567', identifierScheme: 'minted', country: 'DE' }, undefined],
  [{ identifier: 'Town hall', country: 'GB' }, undefined],
])('finds the agency code of %j', (holder, code) => {
  expect(agencyCode({ ...emptyInstitution(textIn('en', 'Archives')), ...holder })).toBe(code);
});
