import type { DraftReading, NewDraftQuery, NewDraftReading, RecordKind } from '@metroon/model';
import { HttpProblem, type Actor } from '@metroon/platform';
import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import { ProposalRepository } from '../proposals/proposal.repository';
import { CreatedRecordService } from './created-record.service';
import { DraftRepository } from './draft.repository';
import { newDraftKey } from './draft.service';
import { EditingService } from './editing.service';

/** The drafts of records that have no id yet, kept by the place where each was begun. */
@Injectable()
export class NewDraftService {
  constructor(
    private readonly drafts: DraftRepository,
    private readonly createdRecords: CreatedRecordService,
    private readonly editing: EditingService,
    private readonly proposals: ProposalRepository,
    private readonly dataSource: DataSource,
  ) {}

  async get(actor: Actor, kind: RecordKind, query: NewDraftReading): Promise<DraftReading> {
    const draft = await this.drafts.get(actor.account.id, newDraftKey(kind, query));
    const created = [];
    for (const draftId of new Set([draft?.id, ...(query.ids?.split(',') ?? [])])) {
      const record =
        draftId && (await this.createdRecords.find(actor, kind, draftId, this.dataSource.manager));
      if (record) created.push(record);
    }
    return { draft, created };
  }

  /** Refuses a place where the actor may not begin a record. */
  async assertOwnPlace(
    actor: Actor,
    { returned, waiting, parent, institution }: NewDraftQuery,
  ): Promise<void> {
    if (returned) {
      const proposal = await this.proposals.get(this.dataSource.manager, returned);
      if (proposal?.accountId !== actor.account.id) throw new HttpProblem(404, 'notFound');
    } else if (waiting) {
      const sent = await this.proposals.findByRecord(waiting);
      if (!sent.some(({ accountId }) => accountId === actor.account.id))
        throw new HttpProblem(404, 'notFound');
    } else if (parent) await this.editing.getOwn(actor, { kind: 'description', id: parent });
    else if (institution) await this.editing.getOwn(actor, { kind: 'institution', id: institution });
  }
}
