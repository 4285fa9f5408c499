import { UNDETERMINED, versionsOf, type Text } from '@metroon/language';
import { addressOf, some, type JsonLdNode } from '@metroon/linked';
import { distinct, type DateSpan, type Identifier, type RecordKind } from '@metroon/model';

export const PREFIXES = {
  rico: 'https://www.ica.org/standards/RiC/ontology#',
  rdfs: 'http://www.w3.org/2000/01/rdf-schema#',
  owl: 'http://www.w3.org/2002/07/owl#',
  xsd: 'http://www.w3.org/2001/XMLSchema#',
};

/** The name of an element of a standard, such as `isad.appraisal`. */
export type ElementLabel = (element: string, lang: string) => string;

export interface Setting {
  origin: string | undefined;
  label: ElementLabel;
}

/** A node of a RiC-O class. Properties without a prefix are RiC-O's, and those with no value are left out. */
export function rico(type: string, properties: JsonLdNode): JsonLdNode {
  const node: JsonLdNode = { '@id': properties['@id'], '@type': `rico:${type}` };
  for (const [name, given] of Object.entries(properties)) {
    const values = [given].flat(2).filter((value) => value !== undefined);
    if (values.length > 0) node[/[@:]/.test(name) ? name : `rico:${name}`] = some(distinct(values));
  }
  return node;
}

export function reference(
  { origin }: Setting,
  kind: RecordKind,
  id: string | undefined,
): JsonLdNode | undefined {
  return id ? { '@id': addressOf(origin, kind, id) } : undefined;
}

export function literals(
  text: Text | undefined,
  word: (value: string, lang: string) => string = String,
): unknown[] {
  return (text ? versionsOf(text) : []).map(({ text: value, lang }) =>
    lang === UNDETERMINED ? word(value, lang) : { '@value': word(value, lang), '@language': lang },
  );
}

/** For an element that has no property in RiC-O: its text after its name. */
export function labelled({ label }: Setting, element: string, text: Text | undefined): unknown[] {
  return literals(text, (value, lang) => `${label(element, lang)}: ${value}`);
}

export function dateLiteral(iso: string | undefined): JsonLdNode | undefined {
  if (!iso) return undefined;
  const type = ['gYear', 'gYearMonth', 'date'][iso.slice(1).split('-').length - 1];
  return { '@value': iso, '@type': `xsd:${type}` };
}

export function dateNode(span: DateSpan | undefined, more: JsonLdNode = {}): JsonLdNode | undefined {
  if (!span) return undefined;
  const { text, from, to } = span;
  const normalizedDateValue = from === to ? from : `${from ?? '..'}/${to ?? '..'}`;
  return rico('Date', { expressedDate: text, normalizedDateValue, ...more });
}

export function identifierNodes(identifiers: Identifier[]): JsonLdNode[] {
  return identifiers.map(({ value, scheme }) =>
    rico('Identifier', {
      textualValue: value,
      hasIdentifierType: scheme && rico('IdentifierType', { name: scheme }),
    }),
  );
}
