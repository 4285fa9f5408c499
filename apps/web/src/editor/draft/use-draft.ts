import type { Draft } from '@metroon/model';
import { useEffect, useRef, useState } from 'react';
import type { ApiError } from '../../desk/call-api';
import { readLocalDraft, writeLocalDraft } from './local-draft';
import { putServerDraft, type DraftAddress } from './server-draft';
import type { Content } from './tidy';

const PAUSE_MS = 1000;
const RETRY_MS = 10_000;

/** Where the latest keystroke is kept. */
export type DraftLocation = 'server' | 'device' | 'nowhere';

export interface DraftStore {
  draft: Draft<Content> | null;
  keptOn: DraftLocation;
  isSignedOut: boolean;
  put: (draft: Draft<Content>) => void;
  /**
   * Runs `work`, which deletes the server's draft, after any autosave has ended. A late autosave would
   * recreate the draft.
   */
  finish: <Result>(work: () => Promise<Result>) => Promise<Result>;
}

/**
 * Keeps a draft on this device at once, and on the server after a pause. The device's copy
 * lasts only until the server has it, so where there is one it is the newer.
 */
export function useDraft(
  key: string,
  { kind, id, pageQuery }: DraftAddress,
  stored: Draft<Content> | null,
): DraftStore {
  const [state, setState] = useState((): Pick<DraftStore, 'draft' | 'keptOn'> => {
    const local = readLocalDraft(key);
    return local ? { draft: local, keptOn: 'device' } : { draft: stored, keptOn: 'server' };
  });
  const [isSignedOut, setSignedOut] = useState(false);
  const [isFinishing, setFinishing] = useState(false);
  const requests = useRef<Promise<unknown>>(Promise.resolve());
  const unsent = state.keptOn === 'server' || isFinishing ? null : state.draft;

  useEffect(() => {
    if (!unsent) return;
    let isLatest = true;
    let timer = setTimeout(send, PAUSE_MS);
    function send(): void {
      clearTimeout(timer);
      requests.current = requests.current.then(async () => {
        if (!isLatest || !unsent) return;
        const failure = await putServerDraft({ kind, id, pageQuery }, unsent).then(
          () => null,
          (error: ApiError) => error,
        );
        if (!isLatest) return;
        setSignedOut(failure?.status === 401);
        if (failure) {
          timer = setTimeout(send, RETRY_MS);
          return;
        }
        writeLocalDraft(key, null);
        setState((now) => (now.draft === unsent ? { ...now, keptOn: 'server' } : now));
      });
    }
    addEventListener('online', send);
    return () => {
      isLatest = false;
      clearTimeout(timer);
      removeEventListener('online', send);
    };
  }, [key, kind, id, pageQuery, unsent]);

  return {
    ...state,
    isSignedOut,
    put: (draft) => setState({ draft, keptOn: writeLocalDraft(key, draft) ? 'device' : 'nowhere' }),
    async finish(work) {
      setFinishing(true);
      try {
        await requests.current;
        const result = await work();
        writeLocalDraft(key, null);
        setState({ draft: null, keptOn: 'server' });
        return result;
      } finally {
        setFinishing(false);
      }
    },
  };
}
