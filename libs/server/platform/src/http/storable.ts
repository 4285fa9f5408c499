import { isGroup, LIMITS } from '@metroon/model';
import { HttpProblem } from './http-problem';

export const storableText = (text: string): string => text.replaceAll('\0', '').toWellFormed();

/** A request's JSON without what PostgreSQL cannot hold: null characters and halves of surrogate pairs. */
export function storable(value: unknown, depth = 0): unknown {
  if (depth > LIMITS.jsonDepth)
    throw new HttpProblem(400, 'messages:import.tooDeepJson', { depth: LIMITS.jsonDepth });
  if (typeof value === 'string') return storableText(value);
  if (Array.isArray(value)) return value.map((item) => storable(item, depth + 1));
  if (!isGroup(value)) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [storableText(key), storable(item, depth + 1)]),
  );
}
