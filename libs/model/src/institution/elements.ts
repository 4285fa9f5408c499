export type Area = 'identity' | 'contact' | 'description' | 'access' | 'services' | 'control';

interface ElementDefinition {
  /** For citation only: numbers collide between the standards. */
  number: string;
  /** The key of its label in the `standards` catalogue and, for prose, its field in the record. */
  key: string;
  area: Area;
  mandatory?: true;
  /** Free text in parallel languages, with the CSV columns that hold it: ours first, then AtoM's older ones. */
  prose?: readonly string[];
}

/** The 31 elements of ISDIAH. Prose entries here shape the record, the CSV columns and the page. */
export const ISDIAH_ELEMENTS = [
  { number: '5.1.1', key: 'identifier', area: 'identity', mandatory: true },
  { number: '5.1.2', key: 'authorisedNames', area: 'identity', mandatory: true },
  { number: '5.1.3', key: 'parallelNames', area: 'identity' },
  { number: '5.1.4', key: 'otherNames', area: 'identity' },
  { number: '5.1.5', key: 'types', area: 'identity' },
  { number: '5.2.1', key: 'sites', area: 'contact', mandatory: true },
  { number: '5.2.2', key: 'contacts', area: 'contact' },
  { number: '5.2.3', key: 'contactPersons', area: 'contact' },
  { number: '5.3.1', key: 'history', area: 'description', prose: ['history'] },
  { number: '5.3.2', key: 'geoculturalContext', area: 'description', prose: ['geoculturalContext'] },
  { number: '5.3.3', key: 'mandates', area: 'description', prose: ['mandates'] },
  { number: '5.3.4', key: 'administrativeStructure', area: 'description', prose: ['internalStructures'] },
  { number: '5.3.5', key: 'collectingPolicies', area: 'description', prose: ['collectingPolicies'] },
  { number: '5.3.6', key: 'buildings', area: 'description', prose: ['buildings'] },
  { number: '5.3.7', key: 'holdings', area: 'description', prose: ['holdings'] },
  { number: '5.3.8', key: 'findingAids', area: 'description', prose: ['findingAids'] },
  { number: '5.4.1', key: 'openingTimes', area: 'access', prose: ['openingTimes'] },
  { number: '5.4.2', key: 'accessConditions', area: 'access', prose: ['accessConditions'] },
  { number: '5.4.3', key: 'accessibility', area: 'access', prose: ['disabledAccess'] },
  { number: '5.5.1', key: 'researchServices', area: 'services', prose: ['researchServices'] },
  { number: '5.5.2', key: 'reproductionServices', area: 'services', prose: ['reproductionServices'] },
  { number: '5.5.3', key: 'publicAreas', area: 'services', prose: ['publicFacilities'] },
  { number: '5.6.1', key: 'descriptionIdentifier', area: 'control' },
  {
    number: '5.6.2',
    key: 'maintainedBy',
    area: 'control',
    prose: ['institutionIdentifier', 'descInstitutionIdentifier'],
  },
  { number: '5.6.3', key: 'rules', area: 'control', prose: ['descriptionRules', 'descRules'] },
  { number: '5.6.4', key: 'status', area: 'control' },
  { number: '5.6.5', key: 'levelOfDetail', area: 'control' },
  {
    number: '5.6.6',
    key: 'revisionHistory',
    area: 'control',
    prose: ['descriptionRevisionHistory', 'descRevisionHistory'],
  },
  { number: '5.6.7', key: 'languages', area: 'control' },
  { number: '5.6.8', key: 'sources', area: 'control', prose: ['descriptionSources', 'descSources'] },
  {
    number: '5.6.9',
    key: 'maintenanceNotes',
    area: 'control',
    prose: ['maintenanceNote', 'maintenanceNotes'],
  },
] as const satisfies readonly ElementDefinition[];

type Element = (typeof ISDIAH_ELEMENTS)[number];
type ProseElement = Extract<Element, { prose: readonly string[] }>;

export type ProseKey = ProseElement['key'];
/** Prose that can also be said of one site: everything but the control area. */
export type SiteProseKey = Exclude<ProseElement, { area: 'control' }>['key'];

export const PROSE_ELEMENTS = ISDIAH_ELEMENTS.filter((element) => 'prose' in element);
export const PROSE_KEYS: ProseKey[] = PROSE_ELEMENTS.map(({ key }) => key);
export const SITE_PROSE_KEYS: SiteProseKey[] = PROSE_ELEMENTS.filter(
  (element) => element.area !== 'control',
).map(({ key }) => key);

export function proseKeysOf(area: Exclude<Area, 'control'>): SiteProseKey[] {
  return SITE_PROSE_KEYS.filter((key) => PROSE_ELEMENTS.some((e) => e.key === key && e.area === area));
}
