import { assertMay, may, ScopeService } from '@metroon/identity';
import {
  fieldChanges,
  type Description,
  type Editable,
  type HistoryEntry,
  type ItemList,
  type RecordAddress,
  type RecordKind,
  type RecordLine,
  type RecordListQuery,
} from '@metroon/model';
import type { Actor } from '@metroon/platform';
import {
  DescriptionRepository,
  HarvestedRecordRepository,
  RecordStore,
  type AnyRecord,
} from '@metroon/store';
import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import { ProposalRepository } from '../proposals/proposal.repository';
import { ReviewRuleService } from '../proposals/review-rule.service';
import { DraftRepository } from './draft.repository';
import { EditingService } from './editing.service';
import { RecordListService } from './record-list.service';
import { VisibilityService } from './visibility.service';
import { waitingChanges } from './waiting-changes';

/** Reads records for the desk, with their drafts and private parts. */
@Injectable()
export class DeskRecordService {
  constructor(
    private readonly store: RecordStore,
    private readonly editing: EditingService,
    private readonly scopes: ScopeService,
    private readonly lists: RecordListService,
    private readonly descriptions: DescriptionRepository,
    private readonly drafts: DraftRepository,
    private readonly proposals: ProposalRepository,
    private readonly harvested: HarvestedRecordRepository,
    private readonly rules: ReviewRuleService,
    private readonly visibility: VisibilityService,
    private readonly dataSource: DataSource,
  ) {}

  async list(actor: Actor, kind: RecordKind, query: RecordListQuery): Promise<ItemList<RecordLine>> {
    const found = await this.lists.page(actor, kind, query);
    const page = { ...found, items: await this.visibility.linesOf(actor, kind, found.items) };
    return kind === 'description' ? { ...page, items: await this.withChildCounts(page.items) } : page;
  }

  async get(actor: Actor, { kind, id }: RecordAddress): Promise<Editable> {
    const { account } = actor;
    const stored = await this.store.get(kind, id);
    const unit = kind === 'description' ? (stored.record as Description) : undefined;
    const above = unit ? await this.scopes.unitsAbove(unit) : [];
    const scope = await (unit ? this.scopes.ofUnit(unit, above) : this.scopes.of(kind, stored.record, id));
    assertMay(account, 'edit', scope);
    const sent = (await this.proposals.findByRecord(id)).filter(({ accountId }) => accountId === account.id);
    const latest = sent.at(-1);
    const { waiting, overtaken } = waitingChanges(stored.record, sent);
    const line = await this.visibility.lineOf(actor, kind, stored);
    const [holderId] = scope.institutionIds;
    const holder =
      kind === 'description' && holderId
        ? [await this.visibility.lineOf(actor, 'institution', await this.store.get('institution', holderId))]
        : [];
    return {
      ...line,
      ...(kind === 'description' && (await this.withChildCounts([line]))[0]),
      record: stored.record,
      harvestedFrom: await this.harvested.getSourceName(unit?.rootId ?? id),
      needsReview: await this.rules.needsReview(account, [scope]),
      oversees: may(account, 'oversee', scope),
      draft: (await this.drafts.get<AnyRecord>(account.id, id)) ?? overtaken,
      waiting,
      submission:
        latest && latest.state !== 'approved'
          ? { id: latest.id, state: latest.state, comment: latest.comment }
          : null,
      trail: [...holder, ...(await this.visibility.linesOf(actor, 'description', above))],
    };
  }

  /** The latest first. */
  async history(actor: Actor, address: RecordAddress): Promise<HistoryEntry[]> {
    await this.editing.getOwn(actor, address);
    const revisions = await this.store.repository(address.kind).getRevisions(address.id);
    return revisions
      .map(({ version, action, createdAt, author, source, record }, index) => ({
        version,
        action,
        createdAt: createdAt.toISOString(),
        author,
        source,
        changes: fieldChanges(revisions[index - 1]?.record, record),
      }))
      .reverse();
  }

  private async withChildCounts(lines: RecordLine[]): Promise<RecordLine[]> {
    const counts = await this.descriptions.countChildren(
      this.dataSource.manager,
      lines.map(({ id }) => id),
    );
    return lines.map((line) => ({ ...line, childCount: counts.get(line.id) ?? 0 }));
  }
}
