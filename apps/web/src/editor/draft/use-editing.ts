import {
  authoritySchema,
  descriptionSchema,
  institutionSchema,
  mergeEdits,
  sameValue,
  type Conflict,
  type Draft,
  type Editable,
  type FieldPath,
  type RecordKind,
  type SaveResult,
  type Side,
} from '@metroon/model';
import { useQueryClient, type UseMutationResult } from '@tanstack/react-query';
import { ApiError, callApi } from '../../desk/call-api';
import { useChange, useSession } from '../../desk/use-api';
import { removeServerDraft, type DraftAddress } from './server-draft';
import { tidy, type Content } from './tidy';
import { useDraft, type DraftStore } from './use-draft';

/** What the editor opens: a stored record, or the beginnings of a new one. */
export interface Subject {
  kind: RecordKind;
  /** Identifies this draft among the drafts of one account. */
  key: string;
  /** What the form starts from, with this person's changes that wait for review. */
  record: Content;
  draftAddress: DraftAddress;
  draft: Draft<Content> | null;
  stored?: Editable;
  maintainerId?: string;
  /** Of a new record: its submission that waits for review. */
  submissionId?: string;
}

export interface Editing {
  record: Content;
  isChanged: boolean;
  conflicts: Conflict[];
  store: DraftStore;
  change: (record: Content) => void;
  settle: (choose: (conflict: Conflict) => Side) => void;
  save: UseMutationResult<SaveResult, ApiError, void>;
  discard: UseMutationResult<void, ApiError, void>;
}

/** The server fills in what is left out here. */
const SCHEMAS = {
  institution: institutionSchema.partial({ identifier: true }),
  description: descriptionSchema.partial({ rootId: true, position: true }),
  authority: authoritySchema.partial({ identifier: true }),
};

export function faultsOf(kind: RecordKind, record: Content): FieldPath[] {
  return SCHEMAS[kind].safeParse(tidy(record)).error?.issues.map(({ path }) => path as FieldPath) ?? [];
}

/** A draft of an earlier version is laid over the latest one, so that what others changed since stays. */
export function useEditing(subject: Subject): Editing {
  const { kind, key, record: base, draftAddress, stored, maintainerId, submissionId } = subject;
  const replaces = submissionId ? [submissionId] : (stored?.waiting?.ids ?? []);
  const queries = useQueryClient();
  const account = useSession()?.account;
  const version = stored?.version ?? 0;
  const store = useDraft(`${account?.id}.${kind}.${key}`, draftAddress, subject.draft);
  const { draft } = store;
  // A submission from the hours page or another tab changes the base without a new version.
  const isBehind =
    draft && (draft.version !== version || (replaces.length > 0 && !sameValue(draft.base, base)));
  const join = (choose?: (conflict: Conflict) => Side): ReturnType<typeof mergeEdits<Content>> =>
    isBehind
      ? mergeEdits(draft.base, tidy(draft.record), base, choose)
      : { merged: draft?.record ?? base, conflicts: [] };
  const { merged: record, conflicts } = join();

  const save = useChange(() =>
    store.finish(async () => {
      const body = {
        record: tidy(record),
        replaces,
        ...(stored ? { version } : { maintainerId }),
      };
      try {
        const result = stored
          ? await callApi('PUT /desk/records/:kind/:id', { params: { kind, id: stored.id }, body })
          : await callApi('POST /desk/records/:kind', { params: { kind }, body });
        // The record is saved even if its draft cannot be dropped.
        if (!stored) await removeServerDraft(draftAddress).catch(() => undefined);
        return result;
      } catch (error) {
        if (error instanceof ApiError && error.status === 412) await queries.invalidateQueries();
        throw error;
      }
    }),
  );
  const discard = useChange(() => store.finish(() => removeServerDraft(draftAddress)));

  function change(changed: Content): void {
    if (!save.isIdle && !save.isPending) save.reset();
    store.put({ version, base, record: changed });
  }

  return {
    record,
    isChanged: !sameValue(tidy(record), tidy(base)),
    conflicts,
    store,
    change,
    settle: (choose) => change(join(choose).merged),
    save,
    discard,
  };
}
