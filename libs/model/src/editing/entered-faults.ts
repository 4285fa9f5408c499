import { lastDayOf } from '../hours/grid';
import { stableJson } from '../same-value';
import type { FieldPath } from './field-changes';
import { isGroup } from './groups';

/** Any script is allowed. Spaces, a `mailto:` and a second address are not. */
const EMAIL_ADDRESS = /^[^\s@,;:<>]+@[^\s@,;:<>./]+(\.[^\s@,;:<>./]+)+$/;

interface Fault {
  path: FieldPath;
  /** What is wrong, apart from where it is. */
  value: unknown;
}

function isMissingDay(date: unknown): boolean {
  const [, month = '01', day = '01'] = /^-?\d{4}-(\d\d)(?:-(\d\d))?$/.exec(String(date)) ?? [];
  return month < '01' || month > '12' || day < '01' || Number(day) > lastDayOf(Number(month));
}

const isMissingTime = (time: unknown): boolean =>
  typeof time === 'string' && time.includes(':') && !/^(([01]\d|2[0-3]):[0-5]\d|24:00)$/.test(time);

function faultsOfGroup(group: Record<string, unknown>, path: FieldPath): Fault[] {
  const { kind, value, text, from, to } = group;
  const at = (key: string): Fault => ({ path: [...path, key], value: group[key] });
  if (kind === 'email' && typeof value === 'string')
    return EMAIL_ADDRESS.test(value.trim()) ? [] : [at('value')];
  if ('closed' in group && typeof from === 'string' && typeof to === 'string')
    return from > to ? [{ path: [...path, 'to'], value: [from, to] }] : [];
  if (typeof text === 'string') return ['from', 'to'].filter((key) => isMissingDay(group[key])).map(at);
  return ['lastEntry', 'lastOrder'].filter((key) => isMissingTime(group[key])).map(at);
}

function faultsIn(value: unknown, path: FieldPath): Fault[] {
  if (Array.isArray(value)) return value.flatMap((item, index) => faultsIn(item, [...path, index]));
  if (!isGroup(value)) return [];
  const below = Object.entries(value).flatMap(([key, item]) => faultsIn(item, [...path, key]));
  return [...faultsOfGroup(value, path), ...below];
}

/**
 * The values that a person may not enter, although the schemas let an import store them: an email address that
 * is none, a notice that ends before it begins, a day or a time that does not exist. One that was already in
 * `before` is no fault, so that it blocks no other edit.
 */
export function enteredFaults(record: unknown, before: unknown): FieldPath[] {
  const stored = new Set(faultsIn(before, []).map(({ value }) => stableJson(value)));
  return faultsIn(record, [])
    .filter(({ value }) => !stored.has(stableJson(value)))
    .map(({ path }) => path);
}
