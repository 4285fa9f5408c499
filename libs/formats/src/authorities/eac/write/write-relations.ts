import { versionsOf } from '@metroon/language';
import type {
  AuthorityRelation,
  AuthorityRelationKind,
  PublicAuthority,
  RelatedResource,
} from '@metroon/model';
import { element, filled, lines, type Xml, type XmlAttributes } from '../../../xml/write-xml';
import type { EacContext, RelationLink } from './eac-context';
import { asUri, type EacDialect } from './eac-dialect';
import { writeDates } from './write-dates';
import { writeNote } from './write-prose';

/** EAC's types say what the other entity is to this one. */
const TYPES: Record<AuthorityRelationKind, string> = {
  partOf: 'hierarchical-parent',
  hasPart: 'hierarchical-child',
  hierarchical: 'hierarchical',
  succeeds: 'temporal-earlier',
  succeededBy: 'temporal-later',
  temporal: 'temporal',
  family: 'family',
  associatedWith: 'associative',
};

type Related = Pick<RelatedResource, 'name' | 'dates' | 'note'>;

const uri = (value: string | undefined): string | undefined => value && asUri(value);

function links(href: string | undefined, arcrole: string | undefined, role?: string): XmlAttributes {
  return {
    'xlink:type': 'simple',
    'xlink:href': uri(href),
    'xlink:arcrole': uri(arcrole),
    'xlink:role': uri(role),
  };
}

function firstVersion(
  dialect: EacDialect,
  tag: string,
  attributes: XmlAttributes,
  { name, dates, note }: Related,
  identifier?: string,
): Xml {
  const entries = [
    dialect.inEach('relationEntry', name),
    filled('relationEntry', { localType: 'id' }, identifier),
  ];
  return element(tag, attributes, entries, writeDates(dates), writeNote(dialect, note));
}

function secondVersion(
  dialect: EacDialect,
  { name, dates, note }: Related,
  said: { target: XmlAttributes; type?: string; role?: string; more?: XmlAttributes },
): Xml {
  const parts = versionsOf(name).map(({ lang, text }) => dialect.part(text, dialect.lang(lang)));
  return element(
    'relation',
    said.more,
    element('targetEntity', said.target, parts),
    writeDates(dates),
    filled('relationType', {}, said.type),
    filled('targetRole', {}, said.role),
    writeNote(dialect, note),
  );
}

function writeRelation(
  dialect: EacDialect,
  relation: AuthorityRelation,
  link: RelationLink | undefined,
): Xml {
  const type = TYPES[relation.kind];
  const href = relation.target ?? link?.identifier;
  const { role } = relation;
  if (!dialect.isSecond)
    return firstVersion(dialect, 'cpfRelation', { cpfRelationType: type, ...links(href, role) }, relation);
  return secondVersion(dialect, relation, {
    target: { targetType: link?.entityType ?? 'agent', valueURI: uri(href) },
    type,
    role,
  });
}

function writeResource(dialect: EacDialect, resource: RelatedResource, isFunction: boolean): Xml {
  const { url, identifier, role, type } = resource;
  if (dialect.isSecond)
    return secondVersion(dialect, resource, {
      target: { targetType: type === 'function' ? type : 'resource', valueURI: uri(url) },
      type: role,
      more: {
        'metroon:resourceId': identifier,
        'metroon:resourceType': type === 'function' ? undefined : type,
      },
    });
  const tag = isFunction ? 'functionRelation' : 'resourceRelation';
  const listed = (isFunction ? ['controls', 'owns', 'performs'] : ['creatorOf', 'subjectOf', 'other']).find(
    (one) => one === role,
  );
  const attributes = {
    [`${tag}Type`]: listed,
    ...links(url, listed ? undefined : role, isFunction ? undefined : type),
  };
  return firstVersion(dialect, tag, attributes, resource, identifier);
}

/** ISAAR(CPF) 5.3 and chapter 6. */
export function writeRelations(
  dialect: EacDialect,
  { relations, resources }: PublicAuthority,
  context: EacContext,
): Xml | undefined {
  // EAC-CPF 2010 wants functions last, so one among the resources is written as a resource of that type.
  const lastResource = resources.findLastIndex(({ type }) => type !== 'function');
  return filled(
    'relations',
    {},
    lines(
      relations.map((relation, index) => writeRelation(dialect, relation, context.links[index])),
      resources.map((resource, index) => writeResource(dialect, resource, index > lastResource)),
    ),
  );
}
