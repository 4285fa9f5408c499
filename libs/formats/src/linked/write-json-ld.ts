import type { JsonLdNode } from '@metroon/linked';
import { PREFIXES } from './rico/terms';

export type NodeBatches = AsyncIterable<JsonLdNode[]> | Iterable<JsonLdNode[]>;

const ADDRESS = { '@type': '@id' };

// The contexts are written out, so that a file can be read with no network.

/** schema.org's own context also expands its terms with `http:`. */
export const SCHEMA_ORG_CONTEXT = {
  '@version': 1.1,
  '@vocab': 'http://schema.org/',
  url: ADDRESS,
  sameAs: ADDRESS,
  contentUrl: ADDRESS,
  dayOfWeek: ADDRESS,
  inDefinedTermSet: ADDRESS,
};
export const RICO_CONTEXT = PREFIXES;

/** One graph, with a line for each record. */
export async function* writeJsonLd(context: object, batches: NodeBatches): AsyncGenerator<string> {
  yield `{"@context":${JSON.stringify(context)},"@graph":[`;
  let separator = '';
  for await (const nodes of batches) {
    if (nodes.length === 0) continue;
    yield `${separator}\n${nodes.map((node) => JSON.stringify(node)).join(',\n')}`;
    separator = ',';
  }
  yield '\n]}\n';
}
