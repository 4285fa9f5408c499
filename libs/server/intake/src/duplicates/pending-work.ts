import { ReviewRuleService } from '@metroon/desk';
import { scopeOfInstitution } from '@metroon/identity';
import type { Draft, Institution } from '@metroon/model';
import { Injectable } from '@nestjs/common';
import type { EntityManager } from 'typeorm';
import { carryEdit } from '../import/merging/carry-edit';
import type { Mergeable } from './oversight';
import { PendingWorkRepository, type PendingRows, type Swap } from './pending-work.repository';

/** Replaces an id throughout a value. Ids are random, so one cannot occur in a text by accident. */
const relinked = <Value>(value: Value, from: string, to: string): Value =>
  JSON.parse(JSON.stringify(value).replaceAll(from, to)) as Value;

const unedited = <Content>({ version, record }: { version: number; record: Content }): Draft<Content> => ({
  version,
  base: record,
  record,
});

function carried<Content>(
  { base, record }: Omit<Draft<Content>, 'version'>,
  onto: Draft<Content>,
): Draft<Content> {
  return { ...onto, record: carryEdit(base, record, onto.record).record };
}

function movedProposal(
  proposal: PendingRows['proposal'],
  mergedId: string,
  kept: Mergeable,
): PendingRows['proposal'] {
  const { record_id, type, edit } = proposal;
  if (record_id !== mergedId) return { ...proposal, edit: relinked(edit, mergedId, kept.id) };
  // The merge has removed the record as proposed. Moving the proposal would remove the kept record instead.
  if (type === 'removal') return { ...proposal, state: 'approved' };
  const moved = edit?.base ? carried({ ...edit, base: edit.base }, unedited(kept)) : edit;
  return { ...proposal, record_id: kept.id, edit: moved };
}

/** Hands the review rule, drafts and open proposals of a merged record to the kept one. */
@Injectable()
export class PendingWork {
  constructor(
    private readonly pending: PendingWorkRepository,
    private readonly rules: ReviewRuleService,
  ) {}

  /** `kept` is as the merge has left it. */
  async move(manager: EntityManager, mergedId: string, kept: Mergeable): Promise<Swap[]> {
    const swaps = [
      ...(await this.ruleSwaps(manager, mergedId, kept)),
      ...(await this.draftSwaps(manager, mergedId, kept)),
      ...(await this.pending.findProposals(manager, mergedId, kept.id)).map((before): Swap => ({
        table: 'proposal',
        before,
        after: movedProposal(before, mergedId, kept),
      })),
    ];
    for (const swap of swaps) await this.pending.swap(manager, swap);
    return swaps;
  }

  /** What has been decided, edited or set since the merge stays as it is. */
  async moveBack(manager: EntityManager, swaps: Swap[]): Promise<void> {
    for (const { table, before, after } of swaps)
      await this.pending.swap(manager, { table, before: after, after: before } as Swap);
  }

  /** A rule that would end the review of the kept institution is dropped. */
  private async ruleSwaps(manager: EntityManager, mergedId: string, kept: Mergeable): Promise<Swap[]> {
    const rules = await this.pending.findRules(manager, [mergedId, kept.id]);
    const [lost, own = null] = [mergedId, kept.id].map((id) => rules.find(({ value }) => value === id));
    if (!lost) return [];
    const dropped: Swap = { table: 'review_rule', before: lost, after: null };
    const scope = scopeOfInstitution(kept.id, kept.record as Institution);
    if (!lost.review && (await this.rules.needsReview({ role: 'archivist' }, [scope], manager)))
      return [dropped];
    return [dropped, { table: 'review_rule', before: own, after: { ...lost, value: kept.id } }];
  }

  private async draftSwaps(manager: EntityManager, mergedId: string, kept: Mergeable): Promise<Swap[]> {
    const swaps: Swap[] = [];
    const ofKept = await this.pending.findDrafts(manager, [kept.id]);
    for (const draft of await this.pending.findDrafts(manager, [mergedId])) {
      const own = ofKept.find(({ account_id }) => account_id === draft.account_id) ?? null;
      const content = carried(draft.content, own ? carried(own.content, unedited(kept)) : unedited(kept));
      swaps.push(
        { table: 'draft', before: draft, after: null },
        { table: 'draft', before: own, after: { ...draft, record_id: kept.id, content } },
      );
    }
    for (const before of await this.pending.findDraftsNaming(manager, mergedId, kept.id))
      swaps.push({ table: 'draft', before, after: relinked(before, mergedId, kept.id) });
    return swaps;
  }
}
