import { canonicalTag, textIn, type Text } from '@metroon/language';
import {
  MINTED,
  type AccessPoint,
  type AccessPointKind,
  type EntityType,
  type Identifier,
} from '@metroon/model';
import { nameOf } from '../../../xml/xml-text';
import { findAll, type XmlElement } from '../../../xml/xml-tree';
import type { LinkedCreator } from '../ead-document';
import { exactValue, marksOf } from '../marks';
import { readLine, withTranslations } from './ead-texts';

const ENTITY_TYPES: Record<string, EntityType | undefined> = {
  corpname: 'corporateBody',
  persname: 'person',
  famname: 'family',
  name: undefined,
};
export const NAMES = Object.keys(ENTITY_TYPES);
const ACCESS_POINTS: Record<string, AccessPointKind> = {
  subject: 'subject',
  function: 'subject',
  occupation: 'subject',
  title: 'subject',
  geogname: 'place',
  genreform: 'genre',
  ...Object.fromEntries(NAMES.map((name) => [name, 'name'])),
};

export const numberOf = ({ attributes }: XmlElement): string | undefined =>
  attributes.authfilenumber || attributes.identifier || undefined;

/** ArchivesSpace lists donors among the creators, under this label. */
export const isDonor = ({ attributes }: XmlElement): boolean =>
  /^(source|donor)\b/i.test(attributes.label ?? '');

export const identifierOf = (value: string | undefined, scheme?: string): Identifier | undefined =>
  value ? { value, scheme: scheme || undefined } : undefined;

/** A `linked` creator also gives the heading, number and type of its authority record. Marks say where its own differ. */
function creatorOf(element: XmlElement, name: Text): LinkedCreator {
  const { source, role, relator, normal } = element.attributes;
  const marks = marksOf(element);
  const entityType = ENTITY_TYPES[element.name];
  const number = identifierOf(numberOf(element), source);
  const creator: LinkedCreator = {
    name,
    authorityNumber: marks.has('number') ? identifierOf(marks.get('number'), marks.get('scheme')) : number,
    entityType: marks.has('untyped') ? undefined : entityType,
    role: role || relator || undefined,
  };
  if (marks.has('linked'))
    creator.record = {
      name: normal ? textIn(canonicalTag(marks.get('normal-lang') ?? '') ?? name.original, normal) : name,
      // Unlike other systems' local numbers, one that a directory has minted means one record everywhere.
      authorityNumber: source === MINTED ? identifierOf(number?.value) : number,
      entityType,
    };
  return creator;
}

export function readCreators(origination: XmlElement, lang: string): LinkedCreator[] {
  // Some catalogues write an empty field as an escaped line break.
  const wordsOf = (element: XmlElement): string =>
    exactValue(element, nameOf(element)).replace(/^(<(lb|br) ?\/> ?)+$/, '') || (numberOf(element) ?? '');
  const names = findAll(origination, ...NAMES);
  return withTranslations(names.length > 0 ? names : [origination]).flatMap((versions) => {
    const name = readLine(versions, lang, wordsOf);
    return name ? [creatorOf(versions[0], name)] : [];
  });
}

export function readAccessPoints(owner: XmlElement, lang: string): AccessPoint[] {
  return withTranslations(findAll(owner, ...Object.keys(ACCESS_POINTS))).flatMap((versions) => {
    const kind = ACCESS_POINTS[versions[0].name] ?? 'subject';
    const wordsOf = (element: XmlElement): string =>
      exactValue(element, nameOf(element, kind === 'name' ? ', ' : ' – ')) ||
      (element.attributes.normal ?? '');
    const name = readLine(versions, lang, wordsOf);
    return name ? [{ kind, name }] : [];
  });
}
