import { mergeRestated, sameValue } from '@metroon/model';
import { HttpProblem, type Actor } from '@metroon/platform';
import { provenanceOf, RecordStore, type AnyRecord } from '@metroon/store';
import { Injectable } from '@nestjs/common';
import { MergeRepository, type Rewritten } from './merge.repository';
import { Oversight } from './oversight';
import { PendingWork } from './pending-work';
import { Rewriter, type Rewrite } from './rewriter';

const cannotUndo = (): HttpProblem => new HttpProblem(409, 'council:errors.undo');

/** The kept record without what the merge brought, and with all that was edited since. */
function unmerged({ before, after }: Rewritten, now: AnyRecord): AnyRecord {
  const { merged, conflicts } = mergeRestated(after, before, now);
  if (conflicts.length > 0) throw cannotUndo();
  // Sites edited since the merge may be a person's address, so keep the holder kind that makes them private.
  const sitesWereEdited = 'sites' in now && 'sites' in after && !sameValue(now.sites, after.sites);
  return sitesWereEdited ? { ...merged, holderKind: now.holderKind } : merged;
}

@Injectable()
export class UndoMergeService {
  constructor(
    private readonly store: RecordStore,
    private readonly oversight: Oversight,
    private readonly merges: MergeRepository,
    private readonly pending: PendingWork,
    private readonly rewriter: Rewriter,
  ) {}

  undo({ account }: Actor, id: number): Promise<void> {
    return this.store.transaction(async (manager) => {
      const merge = await this.merges.get(manager, id);
      if (!merge) throw new HttpProblem(404, 'notFound');
      const kept = await this.oversight.get(account, merge.kind, merge.keptId, manager);
      const merged = await this.oversight.get(account, merge.kind, merge.mergedId, manager);
      if (kept.removed || !merged.removed || merged.record.mergedInto !== kept.id) throw cannotUndo();

      const rewrites: Rewrite[] = [];
      for (const rewritten of await this.merges.rewrittenBy(manager, merge)) {
        const { kind, before, after, wasPublished } = rewritten;
        const stored = await this.store.get(kind, rewritten.id, manager);
        if (stored.id === merged.id)
          rewrites.push({ kind, stored, record: before, action: wasPublished ? 'publish' : 'draft' });
        else if (stored.id === kept.id)
          rewrites.push({ kind, stored, record: unmerged(rewritten, stored.record) });
        else if (!stored.removed)
          rewrites.push({
            kind,
            stored,
            record: mergeRestated(after, before, stored.record, () => 'theirs').merged,
          });
      }
      await this.rewriter.save(manager, rewrites, provenanceOf(account, 'undo'));
      await this.merges.returnAccounts(manager, merge);
      await this.pending.moveBack(manager, merge.effects.swaps ?? []);
      await this.merges.remove(manager, merge);
    });
  }
}
