import jsonld from 'jsonld';
import { Parser, Writer } from 'n3';

const OFFLINE = { documentLoader: (url) => Promise.reject(new Error(`${url} is remote`)) };
const CANONICAL = { ...OFFLINE, canonizeOptions: { maxWorkFactor: 3 } };

export const turtleQuads = (turtle) => new Parser({ format: 'text/turtle' }).parse(turtle);

/** Safe mode fails on any term or address that a processor would drop. */
export const graphOfJsonLd = (text) => jsonld.canonize(JSON.parse(text), { ...CANONICAL, safe: true });

export async function graphOfTurtle(turtle) {
  const lines = new Writer({ format: 'N-Quads' }).quadsToString(turtleQuads(turtle));
  return jsonld.canonize(lines, { ...CANONICAL, inputFormat: 'application/n-quads' });
}

export const textOf = async (chunks) => (await Array.fromAsync(chunks)).join('');
