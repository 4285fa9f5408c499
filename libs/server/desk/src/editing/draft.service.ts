import {
  includesDraft,
  withReturned,
  type Draft,
  type DraftReference,
  type DraftSave,
  type NewDraftQuery,
  type RecordKind,
  type RecordSave,
} from '@metroon/model';
import { HttpProblem, type Actor } from '@metroon/platform';
import { Injectable } from '@nestjs/common';
import type { EntityManager } from 'typeorm';
import { DraftRepository } from './draft.repository';

/** A stored record's draft is kept under its id, and a new record's under this key. */
export function newDraftKey(
  kind: RecordKind,
  { returned, waiting, parent, institution }: NewDraftQuery,
): string {
  return `new:${kind}:${returned || waiting || parent || institution || ''}`;
}

/** A page that lost the answer to an autosave does not know the latest tag, so its `writer` counts too. */
const isNamedBy = (draft: Draft, { tag, writer }: DraftReference): boolean =>
  draft.tag === tag || (writer !== undefined && draft.writer === writer);

/** Writes and deletes drafts, so that no request destroys a version that its sender has not seen. */
@Injectable()
export class DraftService {
  constructor(private readonly drafts: DraftRepository) {}

  /** Resolves to the new tag. Without `follows`, it replaces whatever is stored. */
  async put({ account }: Actor, key: string, { follows, ...draft }: DraftSave): Promise<string> {
    const saved = await this.drafts.change(account.id, key, (stored) => {
      if (follows !== undefined && follows !== (stored?.tag ?? null)) throw new HttpProblem(412, 'stale');
      return draft;
    });
    return saved?.tag ?? '';
  }

  /** With an empty `reference`, it deletes whatever is stored. */
  async discard({ account }: Actor, key: string, reference: DraftReference): Promise<void> {
    const isConditional = (reference.tag ?? reference.writer) !== undefined;
    await this.drafts.change(account.id, key, (stored) => {
      if (stored && isConditional && !isNamedBy(stored, reference)) throw new HttpProblem(412, 'stale');
      return null;
    });
  }

  /** Deletes the draft only if the save names it, or has all of its changes. */
  async removePublished(
    { account }: Actor,
    key: string,
    { record, fromDraft = {} }: RecordSave,
    manager: EntityManager,
  ): Promise<void> {
    await this.drafts.change(
      account.id,
      key,
      (stored) => (stored && (isNamedBy(stored, fromDraft) || includesDraft(record, stored)) ? null : stored),
      manager,
    );
  }

  /** Makes a returned submission its sender's draft, together with any draft that they have begun since. */
  async giveBack(accountId: string, key: string, returned: Draft, manager: EntityManager): Promise<void> {
    await this.drafts.change(
      accountId,
      key,
      (stored) => (stored ? withReturned(stored, returned) : returned),
      manager,
    );
  }
}
