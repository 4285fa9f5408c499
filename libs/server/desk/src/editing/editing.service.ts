import { assertMay, ScopeService } from '@metroon/identity';
import {
  sameValue,
  type Institution,
  type NewDraftQuery,
  type RecordAddress,
  type RecordKind,
  type RecordSave,
  type SaveResult,
} from '@metroon/model';
import { HttpProblem, type Actor } from '@metroon/platform';
import {
  isUnusedName,
  newId,
  nextRevision,
  provenanceOf,
  RecordStore,
  TreeForecast,
  type AnyRecord,
  type Provenance,
  type Stored,
} from '@metroon/store';
import { Injectable } from '@nestjs/common';
import type { EntityManager } from 'typeorm';
import { editOf, type Edit } from '../proposals/edit';
import { ProposalRepository } from '../proposals/proposal.repository';
import { ReviewRuleService } from '../proposals/review-rule.service';
import { SubmissionService } from '../proposals/submission.service';
import { ApplyEditService } from './apply-edit.service';
import { CreatedRecordService, recordIdOfDraft } from './created-record.service';
import { DraftService, newDraftKey } from './draft.service';
import { keepHidden } from './hidden-move';
import { PrepareRecordService } from './prepare-record.service';
import { pathOf } from './record-line';
import { withNoticesOf } from './urgent-notices';
import { VisibilityService } from './visibility.service';
import { isWaitingChange } from './waiting-changes';

export type Source = 'editor' | 'api';

/** Creates, changes and removes records. A change is published, or queued if a rule requires review. */
@Injectable()
export class EditingService {
  constructor(
    private readonly store: RecordStore,
    private readonly scopes: ScopeService,
    private readonly preparation: PrepareRecordService,
    private readonly edits: ApplyEditService,
    private readonly visibility: VisibilityService,
    private readonly rules: ReviewRuleService,
    private readonly submissions: SubmissionService,
    private readonly proposals: ProposalRepository,
    private readonly drafts: DraftService,
    private readonly createdRecords: CreatedRecordService,
    private readonly trees: TreeForecast,
  ) {}

  /** The latest version of a record that the actor may edit. */
  async getOwn(
    { account }: Actor,
    { kind, id }: RecordAddress,
    manager?: EntityManager,
  ): Promise<Stored<AnyRecord>> {
    const stored = await this.store.get(kind, id, manager);
    assertMay(account, 'edit', await this.scopes.of(kind, stored.record, id, manager));
    return stored;
  }

  async create(
    actor: Actor,
    kind: RecordKind,
    save: RecordSave,
    source: Source,
    place: NewDraftQuery = {},
  ): Promise<SaveResult> {
    const { record: fields, maintainerId } = save;
    if (kind === 'institution' && actor.account.role === 'archivist') throw new HttpProblem(403, 'forbidden');
    return this.store.transaction(async (manager) => {
      const id = await this.idForNew(actor, kind, save, manager);
      if (save.fromDraft) await this.drafts.removePublished(actor, newDraftKey(kind, place), save, manager);
      const record = await this.preparation.prepare(
        actor,
        kind,
        { id, fields, before: undefined, maintainerId },
        manager,
      );
      return this.commit(actor, editOf({ kind, id }, undefined, record), source, manager);
    });
  }

  async update(actor: Actor, address: RecordAddress, save: RecordSave, source: Source): Promise<SaveResult> {
    const { record: fields, version, replaces, makePublic } = save;
    return this.store.transaction(async (manager) => {
      const stored = await this.getCurrent(actor, address, version, manager);
      const record = await this.preparation.prepare(
        actor,
        address.kind,
        { id: address.id, fields, before: stored.record },
        manager,
      );
      if (replaces) await this.withdraw(actor, address, replaces, manager);
      const edit = editOf(address, stored, record);
      if (edit.kind === 'description' && !makePublic)
        edit.record = await keepHidden(edit, this.trees, manager);
      const result = await this.commit(actor, edit, source, manager);
      if (source === 'editor') await this.drafts.removePublished(actor, address.id, save, manager);
      return result;
    });
  }

  async remove(
    actor: Actor,
    address: RecordAddress,
    version: number | undefined,
    source: Source,
  ): Promise<SaveResult> {
    return this.store.transaction(async (manager) => {
      const stored = await this.getCurrent(actor, address, version, manager);
      return this.commit(actor, editOf(address, stored, stored.record, 'remove'), source, manager);
    });
  }

  private async getCurrent(
    actor: Actor,
    address: RecordAddress,
    version: number | undefined,
    manager: EntityManager,
  ): Promise<Stored<AnyRecord>> {
    const stored = await this.getOwn(actor, address, manager);
    if (stored.removed) throw new HttpProblem(410, 'recordRemoved');
    if (version === undefined) throw new HttpProblem(428, 'needsVersion');
    if (version !== stored.version) throw new HttpProblem(412, 'stale');
    return stored;
  }

  /** Refuses a draft that has made a record already. */
  private async idForNew(
    actor: Actor,
    kind: RecordKind,
    { replaces: [earlier] = [], fromDraft }: RecordSave,
    manager: EntityManager,
  ): Promise<string> {
    if (earlier) return this.withdrawNew(actor, kind, earlier, manager);
    if (!fromDraft?.id) return newId();
    if (await this.createdRecords.find(actor, kind, fromDraft.id, manager))
      throw new HttpProblem(409, 'alreadyCreated');
    return recordIdOfDraft(actor, kind, fromDraft.id);
  }

  /** Withdraws the actor's proposal of a new record. Resolves to that record's id, so that it can be used again. */
  private async withdrawNew(
    { account }: Actor,
    kind: RecordKind,
    id: string,
    manager: EntityManager,
  ): Promise<string> {
    const proposal = await this.proposals.get(manager, id);
    if (
      proposal?.accountId !== account.id ||
      proposal.kind !== kind ||
      !isWaitingChange(proposal) ||
      proposal.edit?.base
    )
      throw new HttpProblem(412, 'stale');
    await this.proposals.remove(manager, [id]);
    return proposal.recordId;
  }

  /**
   * Withdraws the actor's waiting changes. Refuses if one is not among `ids`, because it was sent after the
   * form was loaded.
   */
  private async withdraw(
    { account }: Actor,
    { id }: RecordAddress,
    ids: string[],
    manager: EntityManager,
  ): Promise<void> {
    const own = (await this.proposals.findByRecord(id, manager)).filter(
      (proposal) => proposal.accountId === account.id && isWaitingChange(proposal),
    );
    if (own.some((proposal) => !ids.includes(proposal.id))) throw new HttpProblem(412, 'stale');
    await this.proposals.remove(
      manager,
      own.map((proposal) => proposal.id),
    );
  }

  /** Publishes a prepared edit, or queues it for review. */
  async commit(actor: Actor, edit: Edit, source: string, manager: EntityManager): Promise<SaveResult> {
    const { kind, id, record, action } = edit;
    const result = async (outcome: SaveResult['outcome'], version = 0): Promise<SaveResult> => ({
      id,
      version,
      outcome,
      visibility: outcome === 'submitted' ? undefined : await this.visibility.of({ kind, id }, manager),
      url: pathOf(kind, actor.interfaceLang, id),
    });
    const scopes = await this.edits.authorise(actor.account, 'edit', edit, manager);
    const provenance = provenanceOf(actor.account, source);
    const needsReview = await this.rules.needsReview(actor.account, scopes, manager);
    const rest =
      needsReview && edit.kind === 'institution'
        ? { ...edit, stored: await this.publishNotices(edit, provenance, manager) }
        : edit;
    const { stored } = rest;
    const isPublic =
      stored && (stored.publishedVersion === stored.version || isUnusedName(stored)) && action === 'publish';
    if (isPublic && sameValue(record, stored.record))
      return result(stored === edit.stored ? 'unchanged' : 'published', stored.version);
    if (needsReview) {
      await this.submissions.submit(actor, rest, scopes, manager);
      return result('submitted', stored?.version);
    }
    return result(
      action === 'remove' ? 'removed' : 'published',
      await this.edits.apply(rest, provenance, manager),
    );
  }

  /**
   * Closures and notices skip review, because visitors must learn of them at once. They are added to the published
   * version, so that a newer draft stays unpublished. Resolves to the record as it then stands.
   */
  private async publishNotices(
    edit: Edit<'institution'>,
    provenance: Provenance,
    manager: EntityManager,
  ): Promise<Stored<Institution> | undefined> {
    const { kind, id, stored, record: edited } = edit;
    if (!stored?.publishedVersion) return stored;
    const shown = await this.store.repository(kind).getVersion(manager, id, stored.publishedVersion);
    if (!shown || sameValue(withNoticesOf(edited, shown), shown)) return stored;
    const version = await this.edits.apply(
      { ...edit, record: withNoticesOf(edited, shown) },
      provenance,
      manager,
    );
    if (stored.publishedVersion !== stored.version) {
      const record = withNoticesOf(edited, stored.record);
      await this.store.save(
        manager,
        { kind, revisions: [nextRevision({ ...stored, version, record, imported: undefined }, 'draft')] },
        provenance,
      );
    }
    return this.store.get(kind, id, manager);
  }
}
