import { originalOf, textIn } from '@metroon/language';
import {
  headingOf,
  identifiersOf,
  ISIL,
  MINTED,
  sameValue,
  type AccessPoint,
  type AccessPointKind,
  type EntityType,
} from '@metroon/model';
import { element, filled, lines, type Xml, type XmlAttributes } from '../../../xml/write-xml';
import { writeMarks } from '../marks';
import type { EadHolder, LinkedCreator } from '../ead-document';
import { asToken, type UnitMarkup } from './unit-markup';

const NAME_ELEMENTS: Record<EntityType, string> = {
  corporateBody: 'corpname',
  person: 'persname',
  family: 'famname',
};
const TERM_ELEMENTS: Record<AccessPointKind, string> = {
  subject: 'subject',
  place: 'geogname',
  name: 'name',
  genre: 'genreform',
};
/** ISO 15511, without the slash, which is no part of an NMTOKEN. */
const AGENCY_CODE = /^([A-Z]{2}|[A-Za-z]|[A-Za-z]{3,4})-[A-Za-z0-9:-]{1,11}$/;

/** The holder's identifier, unless Metroon minted it: no other system would recognise that one. */
export const repositoryCode = ({ identifier, identifierScheme }: EadHolder): string | undefined =>
  identifierScheme === MINTED ? undefined : identifier;

/** The holder's ISIL, or else its country and national code in the form of one, as EAD asks. */
export function agencyCode(holder: EadHolder): string | undefined {
  const { country } = holder;
  const known = identifiersOf(holder).filter(({ scheme }) => scheme !== MINTED);
  const own = repositoryCode(holder);
  return [
    ...known.filter(({ scheme }) => scheme === ISIL).map(({ value }) => value),
    ...known.map(({ value }) => value).filter((value) => value.startsWith(`${country}-`)),
    own && (country ? `${country}-${own}` : own),
  ].find((code) => code && AGENCY_CODE.test(code));
}

const numbered = ({ isEad3 }: UnitMarkup, value: string | undefined): XmlAttributes => ({
  [isEad3 ? 'identifier' : 'authfilenumber']: value,
});

/** The number is that of the authority record. The one that the source gave is kept in a mark. */
export function writeCreator(markup: UnitMarkup, creator: LinkedCreator): Xml {
  const { name, role, record, authorityNumber: given } = creator;
  const number = record?.authorityNumber ?? given;
  const type = creator.entityType ?? record?.entityType;
  const heading = record && originalOf(record.name);
  const normal = heading?.text === originalOf(name).text ? undefined : heading;
  const source = asToken(number?.scheme);
  const isPlain = sameValue(given, number && { value: number.value, scheme: source });
  const names = markup.names(
    type ? NAME_ELEMENTS[type] : 'name',
    name,
    {
      ...numbered(markup, number?.value),
      source,
      normal: normal?.text,
      [markup.isEad3 ? 'relator' : 'role']: role,
    },
    {
      linked: record !== undefined,
      'normal-lang': normal?.lang,
      untyped: type !== creator.entityType,
      ...(!isPlain && { number: given?.value ?? '', scheme: given?.scheme }),
    },
  );
  return element('origination', { encodinganalog: '3.2.1' }, lines(names));
}

function addressLines({ sites }: EadHolder): string[] {
  const site = sites.find(({ kind }) => kind === 'visiting') ?? sites[0];
  const street = site?.street ? originalOf(site.street).text : '';
  const city = site?.city && originalOf(site.city).text;
  const town = [site?.postalCode, city].filter(Boolean).join(' ');
  return [...street.split('\n'), street.includes(town) ? '' : town].filter((line) => line.trim());
}

export function writeRepository(markup: UnitMarkup, holder: EadHolder, inferred?: boolean): Xml {
  const { lang, text } = originalOf(headingOf(holder));
  const name = holder.holderKind === 'corporate' ? 'corpname' : 'name';
  const address = addressLines(holder).map((line) => element('addressline', {}, line));
  return element(
    'repository',
    { altrender: writeMarks({ country: holder.country, scheme: holder.identifierScheme, inferred }) },
    lines(
      markup.names(name, textIn(lang, text), numbered(markup, holder.identifier)),
      filled('address', {}, lines(address)),
    ),
  );
}

export function writeAccessPoints(markup: UnitMarkup, points: AccessPoint[]): Xml | undefined {
  return filled(
    'controlaccess',
    {},
    lines(points.map(({ kind, name }) => markup.names(TERM_ELEMENTS[kind], name))),
  );
}
