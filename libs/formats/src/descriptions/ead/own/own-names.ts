import { canonicalTag, originalOf, textIn, type Text } from '@metroon/language';
import { MINTED, type AccessPoint, type Identifier } from '@metroon/model';
import type { HolderHint } from '../../../reading';
import { findAll, named, type XmlElement } from '../../../xml/xml-tree';
import { ACCESS_POINTS, ENTITY_TYPES, NAMES, numberOf, readCreators, readHolder } from '../read/ead-names';
import { marksOf } from '../marks';
import type { LinkedCreator } from '../ead-document';
import { ownLine, withTranslations } from './own-texts';

/** A holder just as another directory has it. */
interface ExportedHolder extends HolderHint {
  exported: { identifier: Identifier; heading: Text };
}

export const exportedHolder = (hint: HolderHint | undefined): ExportedHolder['exported'] | undefined =>
  (hint as Partial<ExportedHolder> | undefined)?.exported;

const identifier = (value: string | undefined, scheme: string | undefined): Identifier | undefined =>
  value ? { value, scheme: scheme || undefined } : undefined;

function ownCreator(element: XmlElement, name: Text): LinkedCreator {
  const { source, role, relator, normal } = element.attributes;
  const marks = marksOf(element);
  const entityType = ENTITY_TYPES[element.name];
  const number = identifier(numberOf(element), source);
  const record = {
    name: normal ? textIn(canonicalTag(marks.get('normal-lang') ?? '') ?? name.original, normal) : name,
    // Unlike other systems' local numbers, one that a directory has minted means one record everywhere.
    authorityNumber: source === MINTED ? identifier(number?.value, undefined) : number,
    entityType,
  };
  return {
    name,
    authorityNumber: marks.has('number') ? identifier(marks.get('number'), marks.get('scheme')) : number,
    entityType: marks.has('untyped') ? undefined : entityType,
    role: role || relator || undefined,
    ...(marks.has('linked') && { record }),
  };
}

export function ownCreators(origination: XmlElement, lang: string): LinkedCreator[] {
  const creators = withTranslations(findAll(origination, ...NAMES)).flatMap((group) => {
    const name = ownLine(group, lang);
    return name ? [ownCreator(group[0], name)] : [];
  });
  return creators.length > 0 ? creators : readCreators(origination, lang);
}

export function ownAccessPoints(owner: XmlElement, lang: string): AccessPoint[] {
  return withTranslations(findAll(owner, ...Object.keys(ACCESS_POINTS))).flatMap((group) => {
    const name = ownLine(group, lang);
    return name ? [{ kind: ACCESS_POINTS[group[0].name] ?? 'subject', name }] : [];
  });
}

/** Only a `repository` counts. The codes on a `unitid` repeat the holder above. */
export function ownHolder(did: XmlElement | undefined, lang: string): HolderHint | ExportedHolder {
  const [repository] = named(did, 'repository');
  if (!repository) return { codes: [] };
  const [body] = findAll(repository, ...NAMES);
  const marks = marksOf(repository);
  const [number, heading] = [
    identifier(body && numberOf(body), marks.get('scheme')),
    body && ownLine([body], lang),
  ];
  const hint = readHolder(did);
  if (!number || !heading) return hint;
  return {
    codes: [number.value],
    name: originalOf(heading).text,
    country: marks.get('country')?.match(/^[A-Z]{2}$/)?.[0],
    address: hint.address,
    exported: { identifier: number, heading },
  };
}
