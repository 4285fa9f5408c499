import { draftSchema, type Draft } from '@metroon/model';
import type { Content } from './tidy';

const PREFIX = 'metroon.draft.';

export function readLocalDraft(key: string): Draft<Content> | null {
  try {
    return draftSchema.safeParse(JSON.parse(localStorage.getItem(PREFIX + key) ?? 'null')).data ?? null;
  } catch {
    return null;
  }
}

/** Whether it worked: a browser's storage may be full or switched off. */
export function writeLocalDraft(key: string, draft: Draft<Content> | null): boolean {
  try {
    if (draft) localStorage.setItem(PREFIX + key, JSON.stringify(draft));
    else localStorage.removeItem(PREFIX + key);
    return true;
  } catch {
    return false;
  }
}
