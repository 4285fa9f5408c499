import { isGroup, sameValue, stableJson } from '@metroon/model';
import { hash } from 'node:crypto';

/** The short code under which an export declares Metroon's local types. */
export const OWN_TYPES = 'metroon';

/**
 * A `localControl` for what EAC-CPF's elements do not give back exactly. Its type names a field by
 * its path, with a digest of what the elements say there, so that it lapses if someone edits them.
 */
export interface Supplement {
  localType: string;
  term: string;
}

type Node = Record<string, unknown>;

const LOCAL_TYPE = /^metroon:(text|json|unstated)\/([\w/-]+)@(\w+)$/;
/** No supplement may set these fields, because they decide which stored records a file is matched with. */
const RESERVED = /^(scopes|unmapped|mergedInto)\b|__proto__/;

const isNode = (value: unknown): value is Node => isGroup(value) || Array.isArray(value);

/**
 * A digest of a field. For an absent field it is that of the item around it, so that a supplement cannot
 * move to another item.
 */
function digestAt(parent: Node, key: string, depth: number): string {
  return hash('sha256', stableJson(parent[key] ?? (depth > 1 ? parent : null))).slice(0, 8);
}

/** The supplements that turn `read` into `meant`. */
export function supplementsFor(meant: object, read: object, above: string[] = []): Supplement[] {
  const ours = meant as Node;
  const theirs = read as Node;
  return Object.keys({ ...ours, ...theirs })
    .sort((a, b) => a.localeCompare(b, 'en', { numeric: true }))
    .flatMap((key) => {
      const value = ours[key];
      const other = theirs[key];
      const path = [...above, key];
      if (sameValue(value, other) || RESERVED.test(path.join('/'))) return [];
      if (isNode(value) && isNode(other) && value.length === other.length)
        return supplementsFor(value, other, path);
      const isText = typeof value === 'string' && !/[^\P{Cc}\n]|[\ufffe\uffff]/u.test(value);
      const kind = value === undefined ? 'unstated' : isText ? 'text' : 'json';
      const json = stableJson(value).replace(
        /[\ufffe\uffff]/g,
        (sign) => `\\u${sign.charCodeAt(0).toString(16)}`,
      );
      return {
        localType: `${OWN_TYPES}:${kind}/${path.join('/')}@${digestAt(theirs, key, path.length)}`,
        term: value === undefined ? key : isText ? value : json,
      };
    });
}

/** Throws `SyntaxError` for a term that is not the JSON that it claims to be. */
export function supplemented<Content extends object>(read: Content, supplements: Supplement[]): Content {
  const result = JSON.parse(JSON.stringify(read)) as Content;
  const nodeAt = (root: object, keys: string[]): unknown =>
    keys.reduce<unknown>(
      (node, key) => (isNode(node) && Object.hasOwn(node, key) ? node[key] : undefined),
      root,
    );
  for (const { localType, term } of supplements) {
    const [, kind, path = '', digest] = LOCAL_TYPE.exec(localType) ?? [];
    const keys = path.split('/');
    const key = keys.pop() ?? '';
    const before = nodeAt(read, keys);
    const parent = nodeAt(result, keys);
    if (!kind || RESERVED.test(path) || !isNode(before) || !isNode(parent)) continue;
    if (Array.isArray(parent) && !(Number(key) < parent.length)) continue;
    if (digestAt(before, key, keys.length + 1) !== digest) continue;
    if (kind === 'unstated') Reflect.deleteProperty(parent, key);
    else parent[key] = kind === 'text' ? term : JSON.parse(term);
  }
  return result;
}
