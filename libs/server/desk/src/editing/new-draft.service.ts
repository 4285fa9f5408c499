import type { Draft, NewDraftQuery, RecordKind } from '@metroon/model';
import { HttpProblem, type Actor } from '@metroon/platform';
import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import { ProposalRepository } from '../proposals/proposal.repository';
import { DraftRepository } from './draft.repository';
import { EditingService } from './editing.service';

const keyOf = (kind: RecordKind, { returned, waiting, parent, institution }: NewDraftQuery): string =>
  `new:${kind}:${returned || waiting || parent || institution || ''}`;

/** The drafts of records that have no id yet, kept by the place where each was begun. */
@Injectable()
export class NewDraftService {
  constructor(
    private readonly drafts: DraftRepository,
    private readonly editing: EditingService,
    private readonly proposals: ProposalRepository,
    private readonly dataSource: DataSource,
  ) {}

  get({ account }: Actor, kind: RecordKind, place: NewDraftQuery): Promise<Draft | null> {
    return this.drafts.get(account.id, keyOf(kind, place));
  }

  async put(actor: Actor, kind: RecordKind, place: NewDraftQuery, draft: Draft): Promise<void> {
    const { returned, waiting, parent, institution } = place;
    if (returned) {
      const proposal = await this.proposals.get(this.dataSource.manager, returned);
      if (proposal?.accountId !== actor.account.id) throw new HttpProblem(404, 'notFound');
    } else if (waiting) {
      const sent = await this.proposals.findByRecord(waiting);
      if (!sent.some(({ accountId }) => accountId === actor.account.id))
        throw new HttpProblem(404, 'notFound');
    } else if (parent) await this.editing.getOwn(actor, { kind: 'description', id: parent });
    else if (institution) await this.editing.getOwn(actor, { kind: 'institution', id: institution });
    await this.drafts.put(actor.account.id, keyOf(kind, place), draft);
  }

  remove({ account }: Actor, kind: RecordKind, place: NewDraftQuery): Promise<void> {
    return this.drafts.remove(account.id, keyOf(kind, place));
  }
}
