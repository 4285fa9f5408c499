import { findLanguage, textIn } from '@metroon/language';
import {
  emptyAuthority,
  ExplainedError,
  type AuthorityDraft,
  type AuthorityName,
  type EntityType,
} from '@metroon/model';
import { readDate, toSpan } from '../../../dated';
import { PENDING_LANGUAGE, type AuthorityEntry, type ReadOptions } from '../../../reading';
import type { Remarks } from '../../../remarks';
import { richText } from '../../../xml/rich-text';
import { lineOf, nameOf, wholeText } from '../../../xml/xml-text';
import { childElements, findAll, isInternal, named, type XmlElement } from '../../../xml/xml-tree';
import { relationKind } from '../../relation-kinds';
import { agencyScope } from '../../scopes';

const HEADS: Record<string, EntityType> = {
  corphead: 'corporateBody',
  pershead: 'person',
  famhead: 'family',
};
const MAPPED = new Set(['bioghist', 'existdate']);

/** Reads the names, dates, history and relations of the obsolete EAC beta. The rest is kept with the record. */
export function readEacBeta(root: XmlElement, options: ReadOptions, remarks: Remarks): AuthorityEntry {
  const first = (name: string): XmlElement | undefined => findAll(root, name)[0];
  const languageOf = (element: XmlElement | undefined): string | undefined =>
    findLanguage(element?.attributes.languagecode ?? element?.attributes.lang ?? '');
  const lang = languageOf(findAll(first('languagedecl'), 'language')[0]) ?? options.lang ?? PENDING_LANGUAGE;
  const span = (element: XmlElement | undefined): AuthorityName['dates'] =>
    element && toSpan(readDate(lineOf(element), element.attributes.normal, element, { lang, remarks }));
  const heads = findAll(first('identity'), ...Object.keys(HEADS)).filter((head) => nameOf(head));
  const main = heads.find(({ attributes }) => attributes.authorized) ?? heads[0];
  if (!main) throw new ExplainedError('import.noAuthorityName', {}, root.line);

  const nameIn = (head: XmlElement): AuthorityName => ({
    name: textIn(languageOf(head) ?? lang, nameOf(head)),
    dates: span(named(head, 'usedate')[0]),
  });
  const heading = nameIn(main);
  const otherNames = heads
    .filter((head) => head !== main)
    .flatMap((head) => {
      const other = nameIn(head);
      const isParallel =
        head.parent === main.parent &&
        head.parent?.name.endsWith('grp') &&
        !(other.name.original in heading.name.texts);
      if (isParallel) Object.assign(heading.name.texts, other.name.texts);
      return isParallel ? [] : [other];
    });
  const leftOver = findAll(root, 'corpdesc', 'persdesc', 'famdesc', 'resourcerels', 'funactrels')
    .flatMap(childElements)
    .filter(({ name }) => !MAPPED.has(name));
  for (const { name } of leftOver) remarks.leave(name);
  const owner = first('eacid')?.attributes.ownercode;
  const record: AuthorityDraft = {
    ...emptyAuthority(heading.name),
    authorisedNames: [heading],
    otherNames,
    identifier: lineOf(first('eacid')) || undefined,
    entityType: HEADS[main.name],
    datesOfExistence: span(first('existdate')),
    history: richText(findAll(root, 'bioghist'), lang),
    relations: findAll(root, 'eacrel').flatMap((relation) => {
      const [other] = findAll(relation, 'corpname', 'persname', 'famname', 'name');
      const { reltype, syskey, href } = relation.attributes;
      return lineOf(other)
        ? [
            {
              kind: relationKind(reltype),
              name: textIn(lang, lineOf(other)),
              target: syskey || href || undefined,
              dates: span(named(relation, 'date')[0]),
            },
          ]
        : [];
    }),
    scopes: owner ? [agencyScope(owner)] : [],
    unmapped: leftOver.map((element) => ({ column: element.name, value: wholeText(element) })),
  };
  return { at: { line: root.line }, record, partial: false, internal: isInternal(root) };
}
