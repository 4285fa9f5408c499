import type { Site } from '@metroon/model';
import { useEffect, useState } from 'react';

/** `base` is what the sites were when the first change was made. */
export interface UnsavedSites {
  base: Site[];
  sites: Site[];
}

function read(key: string): UnsavedSites | undefined {
  try {
    const { base, sites } = JSON.parse(localStorage.getItem(key) ?? '{}') as Partial<UnsavedSites>;
    return Array.isArray(base) && Array.isArray(sites) ? { base, sites } : undefined;
  } catch {
    return undefined;
  }
}

/** Kept in the browser, so that they outlast a reload, a lost connection or an expired login. */
export function useUnsavedSites(
  accountId: string,
  recordId: string,
): [UnsavedSites | undefined, (unsaved: UnsavedSites | undefined) => void] {
  const key = `metroon:hours:${accountId}:${recordId}`;
  const [unsaved, setUnsaved] = useState(() => read(key));
  // Tabs share one copy, so each follows the others. Otherwise the later would overwrite the earlier.
  useEffect(() => {
    const follow = (event: StorageEvent): void => {
      if (event.key === key) setUnsaved(read(key));
    };
    addEventListener('storage', follow);
    return () => removeEventListener('storage', follow);
  }, [key]);
  const keep = (next: UnsavedSites | undefined): void => {
    setUnsaved(next);
    try {
      if (next) localStorage.setItem(key, JSON.stringify(next));
      else localStorage.removeItem(key);
    } catch {
      // Where storage is refused, the changes last as long as the page.
    }
  };
  return [unsaved, keep];
}
