import { isWebAddress, type FactKey, type Site } from '@metroon/model';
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
export function readVisit(eag: EagDocument, repository: XmlElement): Partial<Site> {
  const first = (...paths: string[]): XmlElement | undefined => eag.select(repository, ...paths)[0];
  const photographs = eag.take(first('services/searchroom/photographAllowance'));
  const answers: [string, boolean | undefined][] = [
    ...Object.entries(QUESTIONS).map(([key, paths]): [string, boolean | undefined] => [
      key,
      eag
        .select(repository, ...paths)
        .map((element) => eag.answer(element))
        .find((answer) => answer !== undefined),
    ]),
    ...Object.entries(PRESENT).map(([key, path]): [string, boolean | undefined] => [
      key,
      eag.select(repository, path).some(isFilled) || undefined,
    ]),
    // "Depending on the material" is neither.
    ['ownCamera', /^(yes|no$)/.test(photographs ?? '') ? photographs !== 'no' : undefined],
  ];
  const stated = answers.filter(([, answer]) => answer !== undefined);
  const seats = Number(
    eag.take(first('services/searchroom/workPlaces/num', 'buildinginfo/searchroom/num')) ?? NaN,
  );
  const bookingUrl = first('services/searchroom/advancedOrders')?.attributes.href ?? '';
  return {
    facts: stated.length > 0 ? Object.fromEntries(stated) : undefined,
    seats: Number.isInteger(seats) && seats >= 0 ? seats : undefined,
    bookingUrl: isWebAddress(bookingUrl) ? bookingUrl : undefined,
    directions: eag.prose(eag.select(repository, 'directions')),
  };
}
