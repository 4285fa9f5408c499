import { stableJson } from '@metroon/model';
import { hash } from 'node:crypto';

/** Keys are stored, so the way they are made may change only with a migration. */
export function matchKey(...parts: unknown[]): string {
  return keyOfJson(stableJson(parts));
}

export function keyOfJson(json: string): string {
  return hash('sha256', json, 'base64url').slice(0, 16);
}
