import { isWebAddress, type FactKey } from '@metroon/model';
import type { XmlElement } from '../../../xml/xml-tree';
import type { EagDocument } from './eag-document';

const REPRODUCTION = 'services/techservices/reproductionser';
/** Elements that answer a question: where EAG 2012 has them, then where EAG 0.2 does. The first that answers counts. */
const QUESTIONS: Partial<Record<FactKey, string[]>> = {
  stepFree: ['accessibility', 'buildinginfo/handicapped'],
  internet: ['services/internetAccess'],
  copies: [`${REPRODUCTION}/photocopyser`, REPRODUCTION, 'techservices/reproductionser'],
  scans: [`${REPRODUCTION}/digitalser`],
};
/** Elements that are there only where the thing is. */
const PRESENT: Partial<Record<FactKey, string>> = {
  readersCard: 'services/searchroom/readersTicket',
  advanceOrders: 'services/searchroom/advancedOrders',
  cafe: 'services/recreationalServices/refreshment',
  exhibitions: 'services/recreationalServices/exhibition',
};

const isFilled = (element: XmlElement): boolean =>
  Boolean(element.attributes.href) ||
  element.children.some((child) => (typeof child === 'string' ? child.trim() !== '' : isFilled(child)));

/** The structured facts of one `repository`. Its prose is read beside them. */
export function readVisit(eag: EagDocument, repository: XmlElement): void {
  const all = (...paths: string[]): XmlElement[] => eag.select(repository, ...paths);
  for (const [fact, paths] of Object.entries(QUESTIONS)) {
    const answers = all(...paths).map((element) => eag.answer(element));
    eag.put(repository, fact as FactKey, answers.find(Boolean));
  }
  for (const [fact, path] of Object.entries(PRESENT))
    if (all(path).some(isFilled)) eag.put(repository, fact as FactKey, 'yes');
  // "Depending on the material" is neither yes nor no.
  const photographs = eag.take(all('services/searchroom/photographAllowance')[0]);
  eag.put(repository, 'ownCamera', photographs?.match(/^(yes|no$)/)?.[0]);
  const seats = Number(eag.take(all('services/searchroom/workPlaces/num', 'buildinginfo/searchroom/num')[0]));
  if (Number.isInteger(seats) && seats >= 0) eag.put(repository, 'seats', String(seats));
  const bookingUrl = all('services/searchroom/advancedOrders')[0]?.attributes.href ?? '';
  if (isWebAddress(bookingUrl)) eag.put(repository, 'bookingUrl', bookingUrl);
  eag.readProse('directions', all('directions'));
}
