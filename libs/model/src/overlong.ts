import { LIMITS } from './limits';

/** The parts of a record that name it. */
const NAMING = new Set(['identifier', 'authorisedNames']);

/** The first text of a record that is past its limit, as a dotted path with that limit. */
export function overlongField(
  value: unknown,
  path: string[] = [],
): { field: string; most: number } | undefined {
  if (typeof value === 'string') {
    const most = NAMING.has(path[0] ?? '') ? LIMITS.nameCharacters : LIMITS.fieldCharacters;
    return value.length > most ? { field: path.join('.'), most } : undefined;
  }
  if (typeof value !== 'object' || value === null) return undefined;
  for (const [key, part] of Object.entries(value)) {
    const found = overlongField(part, [...path, key]);
    if (found) return found;
  }
  return undefined;
}
