import { textIn } from '@metroon/language';
import {
  distinct,
  type AccessPoint,
  type AccessPointKind,
  type Creator,
  type EntityType,
} from '@metroon/model';
import { findCountry } from '@metroon/places';
import type { HolderHint } from '../../../reading';
import { languageAt, lineOf, nameOf } from '../../../xml/xml-text';
import { findAll, named, type XmlElement } from '../../../xml/xml-tree';

export const ENTITY_TYPES: Record<string, EntityType | undefined> = {
  corpname: 'corporateBody',
  persname: 'person',
  famname: 'family',
  name: undefined,
};
export const NAMES = Object.keys(ENTITY_TYPES);
export const ACCESS_POINTS: Record<string, AccessPointKind> = {
  subject: 'subject',
  function: 'subject',
  occupation: 'subject',
  title: 'subject',
  geogname: 'place',
  genreform: 'genre',
  ...Object.fromEntries(NAMES.map((name) => [name, 'name'])),
};
/** What templates leave where a code should be. */
const NO_CODE = /^(your.*|x+|0+|n\/?a|none|unknown|todo|[a-z]{2}-?)$/i;

export const numberOf = ({ attributes }: XmlElement): string | undefined =>
  attributes.authfilenumber || attributes.identifier || undefined;

/** ArchivesSpace lists donors among the creators, under this label. */
export const isDonor = ({ attributes }: XmlElement): boolean =>
  /^(source|donor)\b/i.test(attributes.label ?? '');

export function readCreators(origination: XmlElement, lang: string): Creator[] {
  const names = findAll(origination, ...NAMES);
  return (names.length > 0 ? names : [origination]).flatMap((element) => {
    const { source, role, relator } = element.attributes;
    const value = numberOf(element);
    // Some catalogues write an empty field as an escaped line break.
    const name = nameOf(element).replace(/^(<(lb|br) ?\/> ?)+$/, '') || value;
    if (!name) return [];
    const authorityNumber = value ? { value, scheme: source || undefined } : undefined;
    return [
      {
        name: textIn(languageAt(element, lang), name),
        authorityNumber,
        entityType: ENTITY_TYPES[element.name],
        role: role || relator || undefined,
      },
    ];
  });
}

export function readAccessPoints(owner: XmlElement, lang: string): AccessPoint[] {
  return findAll(owner, ...Object.keys(ACCESS_POINTS)).flatMap((element) => {
    const kind = ACCESS_POINTS[element.name] ?? 'subject';
    const name = nameOf(element, kind === 'name' ? ', ' : ' – ') || element.attributes.normal;
    return name ? [{ kind, name: textIn(languageAt(element, lang), name) }] : [];
  });
}

export function usableCodes(codes: (string | undefined)[]): string[] {
  return distinct(
    codes.filter((code): code is string => !!code && !NO_CODE.test(code)),
    String,
  );
}

/** What a `did` says of its holder. */
export function readHolder(did: XmlElement | undefined): HolderHint {
  const [repository] = named(did, 'repository');
  const [body] = findAll(repository, ...NAMES);
  const name =
    (body && nameOf(body)) ||
    lineOf(repository, ['address', 'addressline', 'extref', 'extptr']) ||
    lineOf(repository, ['address', 'addressline']);
  const ids = named(did, 'unitid').map(({ attributes }) => attributes);
  return {
    codes: usableCodes([...ids.map(({ repositorycode }) => repositorycode), body && numberOf(body)]),
    address: findAll(repository, 'addressline')
      .map((line) => lineOf(line))
      .filter((line) => line && !/@|www\.|https?:|^(t[eé]l|fax|phone)|^[+(\d][\d ().-]{8,}$/i.test(line)),
    name: name.replace(/[.,;]$/, '') || undefined,
    country: ids
      .map(({ countrycode = '' }) => (countrycode.length === 2 ? findCountry(countrycode) : undefined))
      .find(Boolean),
  };
}
