import {
  mergeEdits,
  sameValue,
  type Conflict,
  type Draft,
  type DraftReading,
  type Editable,
  type RecordKind,
  type RecordSave,
  type SaveResult,
  type Side,
} from '@metroon/model';
import { useQueryClient, type UseMutationResult } from '@tanstack/react-query';
import { useEffect, useEffectEvent, useState, useSyncExternalStore } from 'react';
import { useLocation } from 'wouter';
import { ApiError, callApi } from '../../desk/call-api';
import { randomId } from '../../desk/random-id';
import { useChange, useSession } from '../../desk/use-api';
import { DraftKeeper, type KeptDraft } from './draft-keeper';
import { arrivals, deviceKeyOf, pageOf } from './handover';
import { serverDraft, type DraftAddress } from './server-draft';
import { tidy, type Content } from './tidy';

/** What the editor opens: a stored record, or the beginnings of a new one. */
export interface Subject {
  kind: RecordKind;
  /** Identifies this draft among the drafts of one account. */
  key: string;
  /** What the form starts from, with this person's changes that wait for review. */
  record: Content;
  draftAddress: DraftAddress;
  /** The server's draft when the page opened. */
  opened: DraftReading;
  stored?: Editable;
  maintainerId?: string;
  /** Of a new record: its submission that waits for review. */
  submissionId?: string;
  /** Of a new record: the returned submission that it starts from. It is sent again only once. */
  returnedId?: string;
}

export interface Editing {
  record: Content;
  isChanged: boolean;
  conflicts: Conflict[];
  /** Between whom the conflicts are: two people, two drafts, or a returned submission and a draft. */
  conflictOf: 'people' | 'drafts' | 'returned';
  kept: KeptDraft;
  /** The page was reached from the draft of a new record that had been sent already. */
  wasSentBefore: boolean;
  change: (record: Content) => void;
  settle: (choose: (conflict: Conflict) => Side) => void;
  /** It has no result where an earlier attempt had made the record. The page then moves on to that. */
  save: UseMutationResult<SaveResult | undefined, ApiError, void>;
  discard: UseMutationResult<void, ApiError, void>;
}

/** A draft of an earlier version is laid over the latest one, so that what others changed since stays. */
export function useEditing(subject: Subject): Editing {
  const { kind, key, record: base, draftAddress, stored, maintainerId, submissionId, returnedId } = subject;
  const replaces = submissionId ? [submissionId] : (stored?.waiting?.ids ?? []);
  const isNew = !stored && !submissionId;
  const version = stored?.version ?? 0;
  const queries = useQueryClient();
  const [, navigate] = useLocation();
  const accountId = useSession()?.account?.id;
  const [wasSentBefore, setSentBefore] = useState(() => arrivals.has(key));
  const [keeper] = useState(
    () =>
      new DraftKeeper(deviceKeyOf(accountId, kind, key), serverDraft(draftAddress, queries), subject.opened),
  );
  const kept = useSyncExternalStore(keeper.subscribe, keeper.getState);
  const { draft, created } = kept;
  // A submission from the hours page or another tab changes the base without a new version.
  const isBehind =
    draft && (draft.version !== version || (replaces.length > 0 && !sameValue(draft.base, base)));
  const join = (choose?: (conflict: Conflict) => Side): ReturnType<typeof mergeEdits<Content>> =>
    isBehind
      ? mergeEdits(draft.base, tidy(draft.record), base, choose)
      : { merged: draft?.record ?? base, conflicts: [] };
  const { merged: record, conflicts } = join();

  function draftOf(changed: Content): Draft {
    // A draft from a release that gave no ids goes by its tag, which is the same on every device.
    const id = isNew ? (draft?.id ?? returnedId ?? draft?.tag ?? randomId()) : undefined;
    return { version, base, record: changed, id };
  }

  function send(fromDraft: RecordSave['fromDraft']): Promise<SaveResult> {
    const body = { record: tidy(record), replaces, fromDraft };
    return stored
      ? callApi('PUT /desk/records/:kind/:id', {
          params: { kind, id: stored.id },
          body: { ...body, version },
        })
      : callApi('POST /desk/records/:kind', {
          params: { kind },
          pageQuery: draftAddress.pageQuery,
          body: { ...body, maintainerId },
        });
  }

  const save = useChange(async () => {
    setSentBefore(false);
    if (isNew && !draft?.id) keeper.put(draftOf(record));
    try {
      return await (isNew ? keeper.publishNew(send) : keeper.publish(send));
    } catch (error) {
      if (error instanceof ApiError && error.status === 412) await queries.invalidateQueries();
      throw error;
    }
  });
  const discard = useChange(() => keeper.discard());

  const handOver = useEffectEvent(() => {
    if (!created) return;
    const page = pageOf(kind, created.record);
    keeper.handOver(deviceKeyOf(accountId, kind, page.key));
    arrivals.set(page.key, { publishes: created.unsent !== null && (save.isPending || save.isSuccess) });
    navigate(page.path, { replace: true });
  });
  useEffect(() => handOver(), [created]);
  useEffect(() => {
    arrivals.delete(key);
  }, [key]);

  function change(changed: Content): void {
    if (!save.isIdle && !save.isPending) save.reset();
    keeper.put(draftOf(changed));
  }

  const [copy] = kept.waiting;
  return {
    record,
    isChanged: !sameValue(tidy(record), tidy(base)),
    conflicts: copy ? kept.conflicts : conflicts,
    conflictOf: !copy ? 'people' : copy.isReturned ? 'returned' : 'drafts',
    kept,
    wasSentBefore,
    change,
    settle: (choose) => (copy ? keeper.settle(choose) : change(join(choose).merged)),
    save,
    discard,
  };
}
