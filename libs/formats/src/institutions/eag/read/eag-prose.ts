import type { Lexicon } from '@metroon/locales';
import { distinct, type SiteProseKey } from '@metroon/model';
import type { XmlElement } from '../../../xml/xml-tree';
import type { Column } from '../../values/columns';
import type { EagDocument } from './eag-document';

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

/** `columnOf` says whether an element of ISDIAH describes the institution or the repository's site. */
export function readProse(
  eag: EagDocument,
  repository: XmlElement,
  columnOf: (key: SiteProseKey) => Column,
  lexicon: Lexicon,
): void {
  for (const [key, paths] of Object.entries(PATHS))
    eag.readProse(columnOf(key as SiteProseKey), eag.select(repository, ...paths));
  // "At weekends" must not read as an opening time, so a closure gets the word for "closed" in its language.
  const closures = eag.paragraphs(eag.select(repository, 'timetable/closing'));
  for (const [lang, same] of Map.groupBy(closures, ({ element }) => eag.languageOf(element) ?? eag.lang)) {
    const times = distinct(same.map(({ text }) => text)).join('\n\n');
    eag.put(repository, columnOf('openingTimes'), lexicon.closed(lang, times), { lang });
  }
}
