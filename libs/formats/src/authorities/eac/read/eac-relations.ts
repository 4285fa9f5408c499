import { textIn } from '@metroon/language';
import {
  distinct,
  isWebAddress,
  type Authority,
  type AuthorityRelation,
  type RelatedResource,
} from '@metroon/model';
import { spanIn, type DateContext } from '../../../dated';
import { richText } from '../../../xml/rich-text';
import { lineOf, nameOf, ownLanguage, shortText } from '../../../xml/xml-text';
import { named, select, type XmlElement } from '../../../xml/xml-tree';
import { relationKind } from '../../relation-kinds';

type Relations = Pick<Authority, 'relations' | 'resources' | 'entityIdentifiers'>;

/** The last segment of an ontology's address, which is the name of the term. */
const term = (written: string | undefined): string | undefined =>
  written?.replace(/^https?:.*[#/]/, '') || undefined;

/** Splits a name whose parts are in several languages into one name for each language. */
function byLanguage(target: XmlElement): XmlElement[] {
  const parts = named(target, 'part');
  if (parts.length === 0) return [target];
  return Array.from(Map.groupBy(parts, ownLanguage), ([lang, children]) => ({
    ...target,
    attributes: { ...target.attributes, ...(lang && { lang }) },
    children,
  }));
}

/** One relation of either version of EAC-CPF, in the same terms. */
function describe(
  element: XmlElement,
  context: DateContext,
):
  | (Omit<RelatedResource, 'url'> & { href?: string; words: (string | undefined)[]; isAgent: boolean })
  | undefined {
  const { attributes } = element;
  const [target] = named(element, 'targetEntity');
  const [entry] = [...named(element, 'relationEntry'), ...named(target, 'part')];
  const [roleElement] = named(element, 'targetRole');
  const href =
    attributes.href ||
    target?.attributes.valueURI ||
    target?.attributes.href ||
    entry?.attributes.id ||
    undefined;
  const entries = named(element, 'relationEntry').filter(
    ({ attributes: { localType } }) => !/^(id|agency)/.test(localType ?? ''),
  );
  const [wrapped] = select(element, 'objectXMLWrap/did/unittitle');
  const fallback = lineOf(wrapped) || attributes.title || href;
  const name =
    shortText(target ? byLanguage(target) : entries, context.lang, nameOf) ??
    (fallback ? textIn(context.lang, fallback) : undefined);
  const role = lineOf(roleElement) || term(roleElement?.attributes.valueURI ?? attributes.arcrole);
  const types = [
    attributes.cpfRelationType,
    attributes.resourceRelationType,
    ...named(element, 'relationType').map((type) => lineOf(type)),
  ].filter(Boolean);
  const isAgent =
    element.name === 'cpfRelation' ||
    (target !== undefined && !/resource|function/.test(target.attributes.targetType ?? ''));
  const isFunction = element.name === 'functionRelation' || target?.attributes.targetType === 'function';
  const identifier =
    lineOf(named(element, 'relationEntry').find(({ attributes: { localType } }) => localType === 'id')) ||
    attributes.resourceId ||
    undefined;
  return (
    name && {
      name,
      href,
      identifier,
      isAgent,
      words: [...types, role, entry?.attributes.localType],
      role: isAgent ? role : (types[0] ?? role),
      type: term(attributes.role ?? attributes.resourceType) ?? (isFunction ? 'function' : undefined),
      note: richText(named(element, 'descriptiveNote'), context.lang),
      dates: spanIn(element, context),
    }
  );
}

/** ISAAR(CPF) 5.3 and chapter 6. A relation of identity is another register's record of the same entity. */
export function readRelations(owner: XmlElement | undefined, context: DateContext): Relations {
  const result: Relations = { relations: [], resources: [], entityIdentifiers: [] };
  for (const element of named(owner, 'cpfRelation', 'resourceRelation', 'functionRelation', 'relation')) {
    const described = describe(element, context);
    if (!described) continue;
    const { href, words, isAgent, identifier, type, ...shared } = described;
    const url = href && isWebAddress(href) ? href : undefined;
    if (!isAgent)
      result.resources.push({ ...shared, type, url, identifier: identifier ?? (url ? undefined : href) });
    else if (href && words.some((word) => /^(identity|sameAs)$/.test(word ?? '')))
      result.entityIdentifiers.push({ value: href });
    else
      result.relations.push({
        ...shared,
        kind: relationKind(...words),
        target: identifier ?? href,
      } satisfies AuthorityRelation);
  }
  return { ...result, relations: distinct(result.relations), resources: distinct(result.resources) };
}
