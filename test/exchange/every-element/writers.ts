import {
  ATOM_FILES,
  atomLine,
  authorityRow,
  descriptionRows,
  EadWriter,
  institutionRow,
  relationshipRows,
  ricoNode,
  schemaOrgNode,
  writeEac,
  writeEag,
  writeInstitutionCsv,
  writeInstitutionGeoJson,
  writeInstitutionWorkbook,
} from '@metroon/formats';
import { originalOf, textIn } from '@metroon/language';
import { headingOf } from '@metroon/model';
import { text } from 'node:stream/consumers';

const id = 'abcdefgh0123';
const agency = 'The Directory';
const translate = ({ key }) => key;
const history = { createdAt: '2026-01-02T03:04:05.000Z', revisedAt: null };
const headings = {
  rules: 'Rules',
  descriptionDates: 'Dates',
  classification: 'Class',
  relationshipDates: 'Held',
};
const atom = { lang: 'en', translate, labelOf: (type) => type };

const nameOf = (record) => originalOf(headingOf(record)).text;
const exported = (record) => ({ id, record, types: record.types.map((code) => textIn('en', code)) });
/** The fingerprint changes with every value, whether or not the file has the value. */
const withoutFingerprint = (file) => ({ file: file.replace(/m[\da-f]{16}-[\da-f]{6}/g, '') });
const atomFile = (file, { rows, notes }) => ({
  file: rows.map((row) => atomLine(file, row)).join(''),
  notes,
});

/** Each kind of record with the links that the server adds to it. */
const LINKED = {
  institution: (record) => ({
    types: record.types.map((code) => ({ code, name: textIn('en', code) })),
    related: record.relations,
    authorityId: record.authority,
    fonds: [],
    hours: [],
  }),
  description: (record) => {
    const { title, level, levelName = textIn('en', level), identifier, creators } = record;
    return { title, level, levelName, referenceCode: identifier, creators, childIds: [] };
  },
  authority: (record) => ({
    related: record.relations,
    materialIds: [],
    sameAs: [],
  }),
};

function linkedWriters(kind) {
  const linked = (record) => ({ kind, id, record, ...LINKED[kind](record) });
  return {
    jsonld: (record) => ({ file: JSON.stringify(schemaOrgNode(linked(record), undefined)) }),
    rico: (record) => ({ file: JSON.stringify(ricoNode(linked(record), { label: (element) => element })) }),
  };
}

const ead = (version) => (record) => {
  const writer = new EadWriter({ version, agency, published: '2026-01-02', headings });
  return { file: writer.add({ id, depth: 0, record, statesHolder: false }) + writer.end() };
};

const eac = (version) => (record) => ({
  file: writeEac(version, record, { id, day: '2026-01-02', agency, links: [], translate }).xml,
});

/** By kind of record and format: what is written for a record, and the notes on what it loses. */
export const WRITERS = {
  institution: {
    eag: (record) => {
      const context = {
        wording: { lang: 'en', say: (key) => key },
        agency,
        history,
        pageOf: () => undefined,
      };
      return withoutFingerprint(writeEag(exported(record), context).xml);
    },
    csv: async (record) => withoutFingerprint(await text(writeInstitutionCsv([[exported(record)]]))),
    xlsx: async (record) => {
      const parts = writeInstitutionWorkbook([[exported(record)]], 'institutions');
      return withoutFingerprint((await Promise.all(parts.map(({ content }) => text(content)))).join(''));
    },
    geojson: async (record) => withoutFingerprint(await text(writeInstitutionGeoJson([[exported(record)]]))),
    'atom-csv': (record) =>
      atomFile(ATOM_FILES.institutions, institutionRow({ id, name: nameOf(record), record, history }, atom)),
    ...linkedWriters('institution'),
  },
  description: {
    ead2002: ead('ead2002'),
    ead3: ead('ead3'),
    'atom-csv': (record) => {
      const place = { id, location: 'Here', actors: [], levelName: record.levelName };
      return atomFile(ATOM_FILES.descriptions, descriptionRows(record, place, atom));
    },
    ...linkedWriters('description'),
  },
  authority: {
    eac2010: eac('eac2010'),
    eac2: eac('eac2'),
    'atom-csv': (record) => {
      const row = authorityRow(record, nameOf(record), atom);
      const relations = record.relations.map((relation) => ({ ...relation, object: undefined }));
      const { notes } = relationshipRows(row.actor, relations, new Set());
      return atomFile(ATOM_FILES.authorities, { rows: row.rows, notes: [...row.notes, ...notes] });
    },
    ...linkedWriters('authority'),
  },
};
