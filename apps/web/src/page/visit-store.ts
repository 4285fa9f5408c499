import { LONGEST_VISIT_LIST } from '@metroon/model';

// The visit list is the ids that a visitor has marked. It lives in their browser alone.

const KEY = 'metroon.visitList';
const listeners = new Set<() => void>();
/** Holds the list when the browser refuses local storage. */
let fallback = '';

/** The ids, separated by commas. */
export function readVisitList(): string {
  try {
    return localStorage.getItem(KEY) ?? '';
  } catch {
    return fallback;
  }
}

export const idsIn = (list: string): string[] => list.split(',').filter(Boolean);

/** False if the list has no room for them. */
export function setMarked(ids: string[], marked: boolean): boolean {
  const current = idsIn(readVisitList());
  const next = marked ? [...new Set([...current, ...ids])] : current.filter((id) => !ids.includes(id));
  if (next.length > LONGEST_VISIT_LIST) return false;
  fallback = next.join(',');
  try {
    localStorage.setItem(KEY, fallback);
  } catch {
    // The list then lasts as long as the page.
  }
  for (const listener of listeners) listener();
  return true;
}

/**
 * The listener also runs on changes in other tabs, and when Back restores the page from the browser's cache.
 */
export function onVisitListChange(listener: () => void): () => void {
  const listening = new AbortController();
  listeners.add(listener);
  for (const type of ['storage', 'pageshow']) addEventListener(type, listener, { signal: listening.signal });
  return () => {
    listeners.delete(listener);
    listening.abort();
  };
}
