export type IsadArea = 'identity' | 'context' | 'content' | 'access' | 'allied' | 'notes' | 'control';

interface ElementDefinition {
  number: string;
  key: string;
  area: IsadArea;
  /** One of the six elements that ISAD(G) I.12 deems essential for exchange. */
  essential?: true;
  /** Rich text in parallel languages, with the EAD elements and the columns of AtoM that hold it. */
  prose?: { ead: readonly string[]; atom: readonly string[] };
}

/** The 26 elements of ISAD(G). Prose entries here shape the record, the readers and the page. */
export const ISAD_ELEMENTS = [
  { number: '3.1.1', key: 'referenceCode', area: 'identity', essential: true },
  { number: '3.1.2', key: 'title', area: 'identity', essential: true },
  { number: '3.1.3', key: 'dates', area: 'identity', essential: true },
  { number: '3.1.4', key: 'level', area: 'identity', essential: true },
  {
    number: '3.1.5',
    key: 'extent',
    area: 'identity',
    essential: true,
    prose: {
      ead: ['physdesc', 'physdescstructured', 'physdescset', 'materialspec'],
      atom: ['extentAndMedium'],
    },
  },
  { number: '3.2.1', key: 'creators', area: 'context', essential: true },
  { number: '3.2.2', key: 'creatorHistory', area: 'context', prose: { ead: ['bioghist'], atom: [] } },
  {
    number: '3.2.3',
    key: 'archivalHistory',
    area: 'context',
    prose: { ead: ['custodhist'], atom: ['archivalHistory'] },
  },
  {
    number: '3.2.4',
    key: 'acquisition',
    area: 'context',
    prose: { ead: ['acqinfo'], atom: ['acquisition'] },
  },
  {
    number: '3.3.1',
    key: 'scopeAndContent',
    area: 'content',
    prose: { ead: ['abstract', 'scopecontent'], atom: ['scopeAndContent'] },
  },
  { number: '3.3.2', key: 'appraisal', area: 'content', prose: { ead: ['appraisal'], atom: ['appraisal'] } },
  { number: '3.3.3', key: 'accruals', area: 'content', prose: { ead: ['accruals'], atom: ['accruals'] } },
  {
    number: '3.3.4',
    key: 'arrangement',
    area: 'content',
    prose: { ead: ['arrangement', 'organization', 'fileplan'], atom: ['arrangement'] },
  },
  {
    number: '3.4.1',
    key: 'accessConditions',
    area: 'access',
    prose: { ead: ['accessrestrict', 'legalstatus'], atom: ['accessConditions'] },
  },
  {
    number: '3.4.2',
    key: 'reproductionConditions',
    area: 'access',
    prose: { ead: ['userestrict'], atom: ['reproductionConditions'] },
  },
  { number: '3.4.3', key: 'languageNote', area: 'access', prose: { ead: [], atom: ['languageNote'] } },
  {
    number: '3.4.4',
    key: 'physicalCharacteristics',
    area: 'access',
    prose: { ead: ['phystech'], atom: ['physicalCharacteristics'] },
  },
  {
    number: '3.4.5',
    key: 'findingAids',
    area: 'access',
    prose: { ead: ['otherfindaid'], atom: ['findingAids'] },
  },
  {
    number: '3.5.1',
    key: 'originals',
    area: 'allied',
    prose: { ead: ['originalsloc'], atom: ['locationOfOriginals'] },
  },
  {
    number: '3.5.2',
    key: 'copies',
    area: 'allied',
    prose: { ead: ['altformavail'], atom: ['locationOfCopies'] },
  },
  {
    number: '3.5.3',
    key: 'relatedUnits',
    area: 'allied',
    prose: {
      ead: ['relatedmaterial', 'separatedmaterial', 'relations'],
      atom: ['relatedUnitsOfDescription'],
    },
  },
  {
    number: '3.5.4',
    key: 'publications',
    area: 'allied',
    prose: { ead: ['bibliography'], atom: ['publicationNote'] },
  },
  {
    number: '3.6.1',
    key: 'notes',
    area: 'notes',
    prose: { ead: ['odd', 'note', 'didnote', 'prefercite'], atom: ['generalNote'] },
  },
  {
    number: '3.7.1',
    key: 'archivistNote',
    area: 'control',
    prose: { ead: ['processinfo'], atom: ['archivistNote', 'sources'] },
  },
  { number: '3.7.2', key: 'rules', area: 'control', prose: { ead: [], atom: ['rules'] } },
  {
    number: '3.7.3',
    key: 'descriptionDates',
    area: 'control',
    prose: { ead: [], atom: ['revisionHistory'] },
  },
] as const satisfies readonly ElementDefinition[];

type Element = (typeof ISAD_ELEMENTS)[number];

export type IsadProseKey = Extract<Element, { prose: object }>['key'];
export type EssentialKey = Extract<Element, { essential: true }>['key'];

export const ISAD_PROSE_ELEMENTS = ISAD_ELEMENTS.filter((element) => 'prose' in element);
export const ISAD_PROSE_KEYS: IsadProseKey[] = ISAD_PROSE_ELEMENTS.map(({ key }) => key);
export const ESSENTIAL_KEYS: EssentialKey[] = ISAD_ELEMENTS.filter((element) => 'essential' in element).map(
  ({ key }) => key,
);
export const ACCESS_POINT_KINDS = ['subject', 'place', 'name', 'genre'] as const;

export type AccessPointKind = (typeof ACCESS_POINT_KINDS)[number];
