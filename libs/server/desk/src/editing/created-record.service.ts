import type { CreatedRecord, RecordKind } from '@metroon/model';
import type { Actor } from '@metroon/platform';
import { derivedId, RecordStore } from '@metroon/store';
import { Injectable } from '@nestjs/common';
import type { EntityManager } from 'typeorm';
import { ProposalRepository } from '../proposals/proposal.repository';

/** A new record's id follows from its draft's, so a draft makes one record however often it is published. */
export const recordIdOfDraft = ({ account }: Actor, kind: RecordKind, draftId: string): string =>
  derivedId(`${account.id}:${kind}:${draftId}`);

/** Finds out whether the draft of a new record has been published or submitted already. */
@Injectable()
export class CreatedRecordService {
  constructor(
    private readonly store: RecordStore,
    private readonly proposals: ProposalRepository,
  ) {}

  async find(
    actor: Actor,
    kind: RecordKind,
    draftId: string,
    manager: EntityManager,
  ): Promise<CreatedRecord | undefined> {
    const recordId = recordIdOfDraft(actor, kind, draftId);
    // Proposals are read first, so that an approval between the two reads is not missed.
    const proposal = (await this.proposals.findByRecord(recordId, manager)).at(-1);
    if (await this.store.repository(kind).getAny(manager, recordId)) return { draftId, recordId };
    if (!proposal) return undefined;
    const state = proposal.state === 'returned' ? 'returned' : 'open';
    return { draftId, recordId, submission: { id: proposal.id, state } };
  }
}
