/** Below this length V8 copies a substring anyway. */
const SHORTEST_SLICE = 13;

/** A copy of a part of a long string, which would otherwise keep all of that in memory. */
export function detached(text: string): string {
  return text.length < SHORTEST_SLICE ? text : Buffer.from(text).toString();
}
