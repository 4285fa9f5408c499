import type { JsonLdNode } from '@metroon/linked';
import { DataFactory, Writer, type BlankTriple, type NamedNode, type Quad_Object } from 'n3';
import { PREFIXES } from './rico/terms';
import type { NodeBatches } from './write-json-ld';

const TYPE = DataFactory.namedNode('http://www.w3.org/1999/02/22-rdf-syntax-ns#type');

function expanded(term: string): NamedNode {
  const [prefix, name] = term.split(':') as [keyof typeof PREFIXES, string];
  return DataFactory.namedNode(PREFIXES[prefix] + name);
}

function objectOf(value: string | JsonLdNode, writer: Writer, described: JsonLdNode[]): Quad_Object {
  if (typeof value === 'string') return DataFactory.literal(value);
  const {
    '@value': text,
    '@language': lang,
    '@type': type,
    '@id': id,
  } = value as Record<string, string | undefined>;
  if (text !== undefined) return DataFactory.literal(text, type ? expanded(type) : lang);
  if (id === undefined) return writer.blank(statementsOf(value, writer, described));
  described.push(value);
  return DataFactory.namedNode(id);
}

/** The nodes within it that have an address of their own are added to `described`. */
function statementsOf(node: JsonLdNode, writer: Writer, described: JsonLdNode[]): BlankTriple[] {
  return Object.entries(node).flatMap(([key, values]): BlankTriple[] => {
    if (key === '@id' || values === undefined) return [];
    if (key === '@type') return [{ predicate: TYPE, object: expanded(values as string) }];
    return ([values].flat() as (string | JsonLdNode)[]).map((value) => ({
      predicate: expanded(key),
      object: objectOf(value, writer, described),
    }));
  });
}

/** The graph that `writeJsonLd` gives for the same nodes with `RICO_CONTEXT`. */
export async function* writeTurtle(batches: NodeBatches): AsyncGenerator<string> {
  const written: string[] = [];
  const output = { write: (text: string) => written.push(text) };
  const writer = new Writer(output, { prefixes: PREFIXES, end: false });
  for await (const nodes of batches) {
    for (const record of nodes) {
      const described = [record];
      for (const node of described) {
        const subject = DataFactory.namedNode(String(node['@id']));
        for (const { predicate, object } of statementsOf(node, writer, described))
          writer.addQuad(subject, predicate, object);
      }
    }
    yield written.splice(0).join('');
  }
  writer.end();
  yield written.join('');
}
