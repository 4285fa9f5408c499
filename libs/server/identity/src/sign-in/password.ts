import { SHORTEST_PASSWORD } from '@metroon/model';
import { HttpProblem } from '@metroon/platform';
import { hash, verify } from '@node-rs/argon2';

/** Passwords are normalised, because keyboards encode the same accented letter in different ways. */
const normal = (password: string): string => password.normalize('NFKC');

/** Argon2id, at the library's default cost of 19 MiB and two passes. */
export async function hashPassword(password: string): Promise<string> {
  if ([...password].length < SHORTEST_PASSWORD)
    throw new HttpProblem(422, 'shortPassword', { length: SHORTEST_PASSWORD });
  return hash(normal(password));
}

/** Hashes the password even if none is stored, so that the response time does not reveal who has an account. */
export async function isPassword(password: string, stored: string | null): Promise<boolean> {
  if (stored) return verify(stored, normal(password));
  await hash(normal(password));
  return false;
}
