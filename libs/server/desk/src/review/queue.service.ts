import { AccountService, assertMay, may, NO_SCOPE, ScopeService, type Scope } from '@metroon/identity';
import { showText } from '@metroon/language';
import {
  deskPath,
  fieldChanges,
  mergeEdits,
  type Account,
  type Decision,
  type DecisionResult,
  type Exposure,
  type ItemList,
  type ProposalView,
  type QueueQuery,
} from '@metroon/model';
import {
  DeliveryRepository,
  DirectoryAddress,
  HttpProblem,
  inBatches,
  itemList,
  MailService,
  type Actor,
} from '@metroon/platform';
import { nameOfRecord, RecordStore, type AnyRecord } from '@metroon/store';
import { Injectable } from '@nestjs/common';
import { DataSource, type EntityManager } from 'typeorm';
import { ApplyEditService } from '../editing/apply-edit.service';
import { DraftService } from '../editing/draft.service';
import { ExposureService } from '../editing/exposure.service';
import { PrepareRecordService } from '../editing/prepare-record.service';
import { pathOf } from '../editing/record-line';
import { editOf } from '../proposals/edit';
import { HeldHarvests } from '../proposals/held-harvests';
import type { ProposalEntity } from '../proposals/proposal.entity';
import { ProposalRepository } from '../proposals/proposal.repository';
import { RosterService } from '../roster/roster.service';

/** Whether the record that a proposal is about is in the directory. */
const exists = ({ edit, state }: ProposalEntity): boolean => edit?.base !== null || state === 'approved';

@Injectable()
export class QueueService {
  constructor(
    private readonly proposals: ProposalRepository,
    private readonly store: RecordStore,
    private readonly scopes: ScopeService,
    private readonly roster: RosterService,
    private readonly preparation: PrepareRecordService,
    private readonly edits: ApplyEditService,
    private readonly drafts: DraftService,
    private readonly accounts: AccountService,
    private readonly harvests: HeldHarvests,
    private readonly mail: MailService,
    private readonly deliveries: DeliveryRepository,
    private readonly address: DirectoryAddress,
    private readonly exposures: ExposureService,
    private readonly dataSource: DataSource,
  ) {}

  async list(actor: Actor, query: QueueQuery): Promise<ItemList<ProposalView>> {
    const { account, lang } = actor;
    const open = query.state === 'open';
    const page = itemList(
      await (query.record ? this.ownIds(account, query.record, open) : this.visibleIds(account, open)),
      query,
    );
    const mails = await this.deliveries.findAbout(page.items);
    const views = [];
    for (const proposal of await this.proposals.getMany(page.items)) {
      const { id, type, state, kind, recordId, accountId, sender, message, edit, comment, createdAt } =
        proposal;
      const { record, scope } = await this.subjectOf(proposal);
      const oversees = may(account, 'oversee', scope);
      if (!oversees && accountId !== account.id) continue;
      const isOwnNew = accountId === account.id && !exists(proposal);
      const claimant = oversees && open && type === 'claim' ? sender.email : null;
      views.push({
        id,
        type,
        state,
        kind,
        message,
        comment,
        recordId: exists(proposal) ? recordId : null,
        name: showText(nameOfRecord(record), lang),
        sender: { name: sender.name, email: sender.email },
        changes: edit ? fieldChanges(edit.base ?? undefined, edit.record) : [],
        exposure: oversees && state === 'open' ? await this.exposureOf(proposal, lang) : undefined,
        createdAt: createdAt.toISOString(),
        mayDecide: oversees && state === 'open',
        existingAccount: claimant ? await this.accounts.describeExisting(actor, claimant) : undefined,
        mail: oversees ? mails.get(id)?.[0] : undefined,
        returned: isOwnNew && state === 'returned' ? record : undefined,
        waiting: isOwnNew && state === 'open' ? { recordId, record } : undefined,
      });
    }
    return { ...page, items: views };
  }

  async decide(actor: Actor, id: string, { approve, comment = '' }: Decision): Promise<DecisionResult> {
    return this.store.transaction(async (manager) => {
      const proposal = await this.proposals.get(manager, id);
      if (!proposal) throw new HttpProblem(404, 'notFound');
      const { record, scope } = await this.subjectOf(proposal, manager);
      assertMay(actor.account, 'oversee', scope);
      if (proposal.state !== 'open') throw new HttpProblem(409, 'decided');
      if (!approve && !comment && proposal.accountId) throw new HttpProblem(422, 'needsComment');
      const state = approve ? 'approved' : 'returned';
      await this.proposals.close(manager, id, state, comment || null, actor.account.email);

      const { type, recordId, accountId, sender, edit } = proposal;
      if (approve && type === 'claim' && sender.email) {
        const invitation = {
          ...NO_SCOPE,
          role: 'archivist' as const,
          institutionIds: [recordId],
          email: sender.email,
          lang: sender.lang,
        };
        const approval = { name: showText(nameOfRecord(record), sender.lang).text, comment };
        return { recordId, link: (await this.accounts.invite(actor, invitation, manager, approval)).link };
      }
      if (approve && edit?.harvest) {
        const importedId = await this.harvests.handler.approve(actor.account, edit.harvest, manager);
        await this.proposals.setRecordId(manager, id, importedId);
        return { recordId: importedId, link: null };
      }
      if (edit?.harvest) await this.harvests.handler.decline(edit.harvest, manager);
      else if (approve) await this.publish(actor, proposal, manager);
      else if (type === 'change' && accountId && edit?.base)
        await this.drafts.giveBack(accountId, recordId, { ...edit, base: edit.base }, manager);
      await this.tellSender({ ...proposal, state, comment }, record, manager);
      return { recordId: exists({ ...proposal, state }) ? recordId : null, link: null };
    });
  }

  /** What approving a change would make public now. The levels above a unit may have changed since it was sent. */
  private async exposureOf(
    { type, kind, recordId: id, edit }: ProposalEntity,
    lang: string,
  ): Promise<Exposure | null> {
    if (type !== 'change' || !edit?.base || edit.harvest) return null;
    const stored = await this.store.get(kind, id);
    const change = editOf({ kind, id }, stored, mergeEdits(edit.base, edit.record, stored.record).merged);
    return this.exposures.of(
      change,
      stored.publishedVersion !== stored.version,
      lang,
      this.dataSource.manager,
    );
  }

  private async ownIds(account: Account, recordId: string, open: boolean): Promise<string[]> {
    return (await this.proposals.findByRecord(recordId))
      .filter(({ accountId, state }) => accountId === account.id && (state === 'open') === open)
      .map(({ id }) => id);
  }

  private async visibleIds(account: Account, open: boolean): Promise<string[]> {
    await this.roster.refresh(account);
    const found = await this.proposals.findVisible(account, open);
    const foreign = new Set<string>();
    for (const ids of inBatches(
      found.flatMap(({ id, isCertain }) => (isCertain ? [] : id)),
      100,
    ))
      for (const proposal of await this.proposals.getMany(ids))
        if (!may(account, 'oversee', (await this.subjectOf(proposal)).scope)) foreign.add(proposal.id);
    return found.flatMap(({ id }) => (foreign.has(id) ? [] : id));
  }

  private async subjectOf(
    proposal: ProposalEntity,
    manager?: EntityManager,
  ): Promise<{ record: AnyRecord; scope: Scope }> {
    const { kind, recordId, edit } = proposal;
    if (edit?.harvest && !exists(proposal)) return { record: edit.record, scope: edit.harvest.scope };
    const record =
      edit && !exists(proposal) ? edit.record : (await this.store.get(kind, recordId, manager)).record;
    return { record, scope: await this.scopes.of(kind, record, recordId, manager) };
  }

  /** Merges the proposal into the latest version, so that changes made since it was sent are kept. */
  private async publish(
    actor: Actor,
    { type, kind, recordId: id, accountId, sender, edit }: ProposalEntity,
    manager: EntityManager,
  ): Promise<void> {
    if (!edit) return;
    const stored = edit.base ? await this.store.get(kind, id, manager) : undefined;
    const { merged, conflicts } =
      edit.base && stored
        ? mergeEdits(edit.base, edit.record, stored.record)
        : { merged: edit.record, conflicts: [] };
    const [clash] = conflicts;
    if (stored?.removed && stored.version !== edit.version) throw new HttpProblem(409, 'recordRemoved');
    if (clash) throw new HttpProblem(409, 'changedSince', { field: clash.path.join('.') });
    // The record was prepared when it was sent. Its place in a tree and its identifier are checked again.
    const record =
      type === 'removal'
        ? merged
        : await this.preparation.prepare(
            actor,
            kind,
            { id, fields: merged, before: accountId ? merged : undefined },
            manager,
          );
    const change = editOf({ kind, id }, stored, record, type === 'removal' ? 'remove' : 'publish');
    await this.edits.authorise(actor.account, 'oversee', change, manager);
    await this.edits.apply(
      change,
      { author: (accountId && sender.email) ?? actor.account.email, source: `review:${actor.account.email}` },
      manager,
    );
  }

  private async tellSender(
    { id, state, kind, recordId, accountId, sender: { email, lang }, comment }: ProposalEntity,
    record: AnyRecord,
    manager: EntityManager,
  ): Promise<void> {
    if (!email) return;
    const path = accountId
      ? deskPath(lang, '/queue?state=closed')
      : state === 'approved'
        ? pathOf(kind, lang, recordId)
        : `/${lang}/`;
    const values = {
      name: showText(nameOfRecord(record), lang).text,
      comment: comment ?? '',
      link: this.address.origin() + path,
    };
    await this.mail.send(manager, { to: email, lang, key: `mail.${state}`, values, aboutId: id });
  }
}
