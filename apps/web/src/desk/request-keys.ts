import { randomId } from './random-id';

/**
 * The writes that create or send something, recovery codes included, which are shown only once. Signing in is left
 * out, so that no trace of a password is kept.
 */
const KEYED =
  /^(POST \/(desk\/(?!.*previews?\b)|accounts|tokens|suggestions|password-resets|confirmations|profile\/second-factor\/(confirmation|recovery-codes))|PUT \/desk\/records)/;
/** After one of these, repeating an unanswered request may well mean to do it anew. */
const UNDOING = /^(PUT|DELETE) (?!\/desk\/drafts)/;
const STORAGE_KEY = 'metroon.requests';
const UNANSWERED_MS = 3_600_000;
const DOUBLE_CLICK_MS = 600;

type Keys = Record<string, { key: string; until: number }>;

/** Stands in for the tab's storage where that is switched off. */
let inMemory: Keys = {};

function readKeys(): Keys {
  try {
    inMemory = JSON.parse(sessionStorage.getItem(STORAGE_KEY) ?? '{}') as Keys;
  } catch {
    // The keys then last as long as the page.
  }
  return Object.fromEntries(Object.entries(inMemory).filter(([, { until }]) => until > Date.now()));
}

function writeKeys(keys: Keys): void {
  inMemory = keys;
  try {
    sessionStorage.setItem(STORAGE_KEY, JSON.stringify(keys));
  } catch {
    // The keys then last as long as the page.
  }
}

/** FNV-1a, so that what was typed is not stored. */
function digestOf(url: string, body: object | undefined): string {
  const content = body instanceof File ? [body.size, body.lastModified] : body;
  let digest = 0x811c9dc5;
  for (const letter of JSON.stringify([url, content]))
    digest = Math.imul(digest ^ (letter.codePointAt(0) ?? 0), 0x01000193);
  return String(digest);
}

/**
 * Gives `send` the request's `Idempotency-Key`. The same request gets the same key until it has succeeded, also
 * after a reload, and for the length of a double click.
 */
export async function withRequestKey<Answer>(
  route: string,
  url: string,
  body: object | undefined,
  send: (key: string | undefined) => Promise<Answer>,
): Promise<Answer> {
  const sentAt = Date.now();
  const digest = KEYED.test(route) ? digestOf(url, body) : undefined;
  const key = digest && (readKeys()[digest]?.key ?? randomId());
  const keep = (others: Keys, forMs: number): void =>
    writeKeys(digest && key ? { ...others, [digest]: { key, until: sentAt + forMs } } : others);
  if (key) keep(readKeys(), UNANSWERED_MS);
  const answer = await send(key);
  if (UNDOING.test(route)) writeKeys({});
  else if (key) keep(readKeys(), DOUBLE_CLICK_MS);
  return answer;
}
