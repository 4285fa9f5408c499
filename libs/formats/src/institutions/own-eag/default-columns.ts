import { SITE_PROSE_KEYS } from '@metroon/model';
import type { XmlElement } from '../../xml/xml-tree';
import { ofSite, type Column } from '../values/columns';

/** What an element without a marker holds, by its own name or that of the nearest one around it. */
const BY_ELEMENT = new Map<string, Column>(
  Object.entries({
    otherRepositorId: 'aliases',
    autform: 'furtherNames',
    parform: 'parallelNames',
    nonpreform: 'otherNames',
    repositoryName: 'siteName',
    country: 'siteCountry',
    firstdem: 'region',
    secondem: 'district',
    municipalityPostalcode: 'city',
    street: 'street',
    telephone: 'phone',
    fax: 'fax',
    email: 'email',
    webpage: 'website',
    directions: 'directions',
    repositorhist: 'history',
    rule: 'mandates',
    building: 'buildings',
    adminunit: 'administrativeStructure',
    holdings: 'holdings',
    opening: 'openingTimes',
    closing: 'openingTimes',
    access: 'accessConditions',
    readersTicket: 'accessConditions',
    advancedOrders: 'accessConditions',
    accessibility: 'accessibility',
    workPlaces: 'seats',
    researchServices: 'researchServices',
    reproductionser: 'reproductionServices',
    recreationalServices: 'publicAreas',
    relationEntry: 'relatedNames',
    agencyName: 'maintainedBy',
    conventionDeclaration: 'rules',
    sources: 'sources',
  } satisfies Record<string, Column>),
);

/** These only repeat, in EAG's own terms, what marked elements say. */
export const ECHOES = new Set([
  'maintenanceStatus',
  'maintenanceHistory',
  'languageDeclarations',
  'localControl',
  'publicationStatus',
  'repositoryRole',
  'geogarea',
]);

/** For an element that someone added. Prose outside the first repository is about its own site. */
export function defaultColumn(element: XmlElement, isFirstRepository: boolean): Column | undefined {
  if (element.parent?.name === 'resourceRelation' || /^(date|fromDate|toDate)$/.test(element.name))
    return undefined;
  for (let at: XmlElement | undefined = element; at; at = at.parent) {
    const column = BY_ELEMENT.get(at.name);
    const prose = isFirstRepository ? undefined : SITE_PROSE_KEYS.find((key) => key === column);
    if (column) return prose ? ofSite(prose) : column;
  }
  return undefined;
}
