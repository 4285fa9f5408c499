import { hash, randomFillSync } from 'node:crypto';

/** Crockford's base 32 has no letters that look like digits. */
const ALPHABET = '0123456789abcdefghjkmnpqrstvwxyz';
const ID_LENGTH = 12;

export function toBase32(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => ALPHABET.charAt(byte % ALPHABET.length)).join('');
}

/** Asking the system for each id took longer than reading a unit. */
const entropy = new Uint8Array(ID_LENGTH * 256);
let used = entropy.length;

/** Opaque and permanent. */
export function newId(): string {
  if (used === entropy.length) {
    randomFillSync(entropy);
    used = 0;
  }
  return toBase32(entropy.subarray(used, (used += ID_LENGTH)));
}

/** As opaque as `newId`, but the same for the same seed. */
export function derivedId(seed: string): string {
  return toBase32(hash('sha256', seed, 'buffer').subarray(0, ID_LENGTH));
}

export function isId(value: string): boolean {
  return value.length === ID_LENGTH && [...value].every((letter) => ALPHABET.includes(letter));
}

const HALF = ID_LENGTH / 2;

/** Half of an id as a number of 30 bits, or -1 if it is no id. */
export function numberOfId(id: string | undefined, half: 0 | 1): number {
  if (id?.length !== ID_LENGTH) return -1;
  let number = 0;
  for (let at = half * HALF; at < (half + 1) * HALF; at++) {
    const digit = ALPHABET.indexOf(id.charAt(at));
    if (digit < 0) return -1;
    number = number * ALPHABET.length + digit;
  }
  return number;
}

export function idOfNumbers(...halves: [number, number]): string {
  let id = '';
  for (const half of halves)
    for (let shift = 5 * (HALF - 1); shift >= 0; shift -= 5) id += ALPHABET.charAt((half >> shift) & 31);
  return id;
}
