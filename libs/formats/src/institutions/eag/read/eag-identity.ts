import { compact, UNDETERMINED } from '@metroon/language';
import { distinct, ISIL } from '@metroon/model';
import { findCountry } from '@metroon/places';
import { select, type XmlElement } from '../../../xml/xml-tree';
import { readDates } from './eag-dates';
import type { EagDocument } from './eag-document';

/** The first name in each further language translates the heading. The rest stand on their own. */
function readNames(eag: EagDocument, identity: XmlElement | undefined): void {
  for (const element of eag.select(identity, 'autform', 'parform')) {
    const name = eag.take(element);
    if (!name) continue;
    const heading = eag.found('name').map(({ lang }) => lang);
    const isParallel = element.name === 'parform';
    const lang = eag.languageOf(element) ?? (heading.length > 0 && isParallel ? UNDETERMINED : eag.lang);
    const list = isParallel ? 'parallelNames' : 'furtherNames';
    if (heading.length === 0 || (lang !== UNDETERMINED && !heading.includes(lang)))
      eag.put(element, 'name', name, { lang });
    else eag.put(element, list, name, { lang, item: eag.nextItem(list) });
  }
  for (const element of eag.select(identity, 'nonpreform')) {
    const item = eag.nextItem('otherNames', element);
    eag.readLines('otherNames', [element], item);
    if (eag.has('otherNames', item)) readDates(eag, element, 'otherNameDates', 'otherNameBounds', item);
  }
}

function readIdentifiers(eag: EagDocument, identity: XmlElement | undefined): void {
  const { root } = eag;
  const [code] = select(identity, 'repositorid');
  const { repositorycode, countrycode = '' } = code?.attributes ?? {};
  const others = [code, ...eag.select(identity, 'otherRepositorId')].map((element) => eag.take(element));
  for (const value of distinct(
    [repositorycode, ...others].flatMap((one) => one || []),
    compact,
  )) {
    if (eag.has('identifier')) eag.put(root, 'aliases', value, { item: eag.nextItem('aliases') });
    else eag.put(root, 'identifier', value);
  }
  const recordId = eag.take([...select(root, 'control/recordId'), ...select(root, 'eagheader/eagid')][0]);
  eag.put(root, 'descriptionIdentifier', recordId);
  eag.putDefault(root, 'identifier', recordId);
  const claimsIsil = /15511/.test(select(root, 'eagheader')[0]?.attributes.repositoryencoding ?? '');
  if (claimsIsil && repositorycode) eag.put(root, 'identifierScheme', ISIL);
  eag.put(root, 'country', findCountry(countrycode));
}

/** The names, identifiers and types of the institution (ISDIAH 5.1). */
export function readIdentity(eag: EagDocument): void {
  const [identity] = select(eag.root, 'archguide/identity');
  readNames(eag, identity);
  readIdentifiers(eag, identity);
  for (const element of eag.select(identity, 'repositoryType')) {
    const type = eag.take(element);
    if (type) eag.put(element, 'types', type, { lang: 'en', item: eag.nextItem('types') });
  }
}
