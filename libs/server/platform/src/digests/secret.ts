import { hash, randomBytes } from 'node:crypto';

export function newSecret(): string {
  return randomBytes(32).toString('base64url');
}

/** Only the digest of a secret is stored, so that a copy of the database gives away no session, token or link. */
export function digestOf(secret: string): string {
  return hash('sha256', secret, 'base64url');
}
