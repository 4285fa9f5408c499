import { appendText, type Text } from '@metroon/language';
import type { SiteProseKey } from '@metroon/model';
import type { ReadOptions } from '../../../reading';
import type { XmlElement } from '../../../xml/xml-tree';
import type { EagDocument } from './eag-document';

export type Prose = Partial<Record<SiteProseKey, Text>>;

/** Where EAG 2012 keeps each element of ISDIAH, then where EAG 0.2 does. */
const PATHS: Partial<Record<SiteProseKey, string[]>> = {
  history: ['repositorhist'],
  mandates: ['repositorfound/rule', 'repositorsup/rule'],
  administrativeStructure: ['adminhierarchy'],
  buildings: ['buildinginfo/building'],
  holdings: ['holdings/descriptiveNote', 'extent', 'organization'],
  findingAids: ['repositorguides'],
  openingTimes: ['timetable/opening', 'timetable/weekopen'],
  accessConditions: [
    'access/restaccess',
    'access/termsOfUse',
    'services/searchroom/readersTicket',
    'services/searchroom/advancedOrders',
  ],
  accessibility: ['accessibility', 'buildinginfo/handicapped'],
  researchServices: [
    'services/searchroom/researchServices',
    'services/searchroom/computerPlaces',
    'services/searchroom/webpage',
    'services/library',
  ],
  reproductionServices: ['services/techservices/reproductionser'],
  publicAreas: ['services/internetAccess', 'services/recreationalServices'],
};

/** "At weekends" must not read as an opening time, so it gets the word for "closed" in its language. */
function closures(eag: EagDocument, repository: XmlElement, { lexicon }: ReadOptions): Text | undefined {
  const text = eag.prose(eag.select(repository, 'timetable/closing'));
  const labelled = Object.entries(text?.texts ?? {}).map(
    ([lang, value]) => [lang, lexicon.closed(lang, value)] as const,
  );
  return text && { ...text, texts: Object.fromEntries(labelled) };
}

export function readProse(eag: EagDocument, repository: XmlElement, options: ReadOptions): Prose {
  const prose: Prose = Object.fromEntries(
    Object.entries(PATHS).map(([key, paths]) => [key, eag.prose(eag.select(repository, ...paths))]),
  );
  const closed = closures(eag, repository, options);
  return closed ? { ...prose, openingTimes: appendText(prose.openingTimes, closed) } : prose;
}
