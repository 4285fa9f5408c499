import { randomBytes } from 'node:crypto';

/** Crockford's base 32 has no letters that look like digits. */
const ALPHABET = '0123456789abcdefghjkmnpqrstvwxyz';
const ID_LENGTH = 12;

export function toBase32(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => ALPHABET.charAt(byte % ALPHABET.length)).join('');
}

/** Opaque and permanent. */
export function newId(): string {
  return toBase32(randomBytes(ID_LENGTH));
}

export function isId(value: string): boolean {
  return value.length === ID_LENGTH && [...value].every((letter) => ALPHABET.includes(letter));
}
