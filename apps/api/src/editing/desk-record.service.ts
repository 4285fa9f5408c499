import { foldedWords } from '@metroon/language';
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
import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import type { Actor } from '../access/allow';
import { assertMay, may } from '../access/policy';
import { areaScopes, maintainerScopes, ScopeService } from '../access/scope.service';
import { AuthorityRepository } from '../authorities/authority.repository';
import { DescriptionRepository } from '../descriptions/description.repository';
import { itemList } from '../http/item-list';
import type { StoredInstitution } from '../institutions/institution.repository';
import type { Stored } from '../records/record.repository';
import { ProposalRepository } from '../review/proposal.repository';
import { ReviewRuleService } from '../review/review-rule.service';
import { RosterService } from '../roster/roster.service';
import { DraftRepository } from './draft.repository';
import { EditingService } from './editing.service';
import { recordLine, wordsOfRecord } from './record-line';
import { RecordStore, type AnyRecord } from './record-store';
import { waitingChanges } from './waiting-changes';

/** The records as those who keep them see them. */
@Injectable()
export class DeskRecordService {
  constructor(
    private readonly store: RecordStore,
    private readonly editing: EditingService,
    private readonly scopes: ScopeService,
    private readonly roster: RosterService,
    private readonly descriptions: DescriptionRepository,
    private readonly authorities: AuthorityRepository,
    private readonly drafts: DraftRepository,
    private readonly proposals: ProposalRepository,
    private readonly rules: ReviewRuleService,
    private readonly dataSource: DataSource,
  ) {}

  async list(actor: Actor, kind: RecordKind, query: RecordListQuery): Promise<ItemList<RecordLine>> {
    const wanted = foldedWords(query.q ?? '');
    if (kind === 'institution') {
      const page = await this.roster.page(actor, { words: wanted, removed: query.removed }, query);
      return { ...page, items: page.items.map((stored) => recordLine(actor, kind, stored)) };
    }
    const found = (await this.find(actor, kind, query)).filter(({ record }) => {
      const words = wanted.length > 0 ? wordsOfRecord(record) : [];
      return wanted.every((start) => words.some((word) => word.startsWith(start)));
    });
    const { compare } = new Intl.Collator(actor.interfaceLang, { numeric: true });
    const lines = found.map((stored) => recordLine(actor, kind, stored));
    lines.sort(
      (a, b) =>
        (query.parent ? (a.position ?? 0) - (b.position ?? 0) : compare(a.name.text, b.name.text)) ||
        compare(a.id, b.id),
    );
    const page = itemList(lines, query);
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
    const line = recordLine(actor, kind, stored);
    const [holderId] = scope.institutionIds;
    const holder =
      kind === 'description' && holderId
        ? [recordLine(actor, 'institution', await this.store.get('institution', holderId))]
        : [];
    return {
      ...line,
      ...(kind === 'description' && (await this.withChildCounts([line]))[0]),
      record: stored.record,
      needsReview: await this.rules.needsReview(account, [scope]),
      oversees: may(account, 'oversee', scope),
      draft: (await this.drafts.get<AnyRecord>(account.id, id)) ?? overtaken,
      waiting,
      submission:
        latest && latest.state !== 'approved'
          ? { id: latest.id, state: latest.state, comment: latest.comment }
          : null,
      trail: [...holder, ...above.map((one) => recordLine(actor, 'description', one))],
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

  private async find(
    actor: Actor,
    kind: RecordKind,
    { institution, parent, fonds, removed = false }: RecordListQuery,
  ): Promise<Stored<AnyRecord>[]> {
    const { account } = actor;
    if (kind === 'description' && parent) {
      await this.editing.getOwn(actor, { kind, id: parent });
      const children = await this.descriptions.getChildren(parent, removed);
      const mine = new Set<string | undefined>([undefined]);
      for (const id of new Set(children.flatMap(({ record }) => record.holderId ?? [])))
        if (may(account, 'edit', await this.scopes.ofHolder(id))) mine.add(id);
      return children.filter(({ record }) => mine.has(record.holderId));
    }
    const chosen =
      institution &&
      ((await this.editing.getOwn(actor, { kind: 'institution', id: institution })) as StoredInstitution);
    const seesAll = !chosen && account.role === 'admin';
    if (kind === 'description') {
      const ids = seesAll ? undefined : chosen ? [chosen.id] : await this.roster.findHolderIds(account);
      const below =
        removed || fonds ? await this.descriptions.findInheriting(ids, removed ? undefined : fonds) : [];
      return [...(await this.descriptions.findHeldBy(ids, removed)), ...below];
    }
    if (seesAll) return this.authorities.findInScopes(undefined, removed);
    const scopes = chosen
      ? maintainerScopes(chosen)
      : [...(await this.roster.findMaintainerScopes(account)), ...areaScopes(account)];
    return this.authorities.findInScopes(scopes, removed);
  }

  private async withChildCounts(lines: RecordLine[]): Promise<RecordLine[]> {
    const counts = await this.descriptions.countChildren(
      this.dataSource.manager,
      lines.map(({ id }) => id),
    );
    return lines.map((line) => ({ ...line, childCount: counts.get(line.id) ?? 0 }));
  }
}
