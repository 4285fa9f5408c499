import { canonicalTag, type Text } from '@metroon/language';
import type { JsonLdNode } from '@metroon/linked';
import { isGroup } from '@metroon/model';

const SCHEMA_ORG = /^(https?:\/\/(www\.)?schema\.org\/|schema:|sdo:)/;

export const bareTerm = (term: string): string => term.replace(SCHEMA_ORG, '');

/** What the nodes of one document have in common. */
export interface Graph {
  /** The language of strings that state none. */
  lang: string;
  byId: Map<unknown, JsonLdNode>;
}

/** A node in any of the forms in which schema.org is commonly written: compact, prefixed, flattened or expanded. */
export class NodeValues {
  private readonly properties: Map<string, unknown>;
  private readonly asked = new Set<string>();

  constructor(
    readonly node: JsonLdNode,
    private readonly graph: Graph,
  ) {
    this.properties = new Map(Object.entries(node).map(([key, value]) => [bareTerm(key), value]));
  }

  get types(): string[] {
    return [...this.strings('@type'), ...this.strings('type')].map(bareTerm);
  }

  /** The properties that the reader has not read. */
  get unread(): string[] {
    return [...this.properties.keys()].filter((name) => !name.startsWith('@') && !this.asked.has(name));
  }

  values(property: string): unknown[] {
    this.asked.add(property);
    return [this.properties.get(property) ?? []]
      .flat()
      .flatMap((value) => (isGroup(value) ? (value['@list'] ?? value['@set'] ?? value) : value));
  }

  strings(property: string): string[] {
    return this.values(property).flatMap((value) => {
      const plain = isGroup(value) ? (value['@value'] ?? value['@id']) : value;
      const isScalar = ['string', 'number', 'boolean'].includes(typeof plain);
      return (isScalar && String(plain).replaceAll('\0', '').toWellFormed().trim()) || [];
    });
  }

  /** Each value as a text of its own. */
  texts(property: string): Text[] {
    return this.values(property).flatMap((value) => {
      const isLiteral = !isGroup(value) || '@value' in value;
      const [text] = isLiteral ? new NodeValues({ value }, this.graph).strings('value') : [];
      const tag = isGroup(value) ? value['@language'] : undefined;
      const lang = (typeof tag === 'string' && canonicalTag(tag)) || this.graph.lang;
      return text ? { original: lang, texts: { [lang]: text } } : [];
    });
  }

  /** The first value in each language, as one text. */
  text(property: string): Text | undefined {
    const versions = this.texts(property);
    const texts = Object.fromEntries(versions.toReversed().flatMap((one) => Object.entries(one.texts)));
    return versions[0] && { original: versions[0].original, texts };
  }

  nodes(property: string): NodeValues[] {
    return this.values(property)
      .filter(isGroup)
      .filter((value) => !('@value' in value))
      .map((value) => {
        const isReference = Object.keys(value).length === 1;
        return new NodeValues((isReference && this.graph.byId.get(value['@id'])) || value, this.graph);
      });
  }
}
