import { showText } from '@metroon/language';
import {
  headingOf,
  type Authority,
  type Institution,
  type MergeableKind,
  type MergeRequest,
  type MergeView,
} from '@metroon/model';
import { badParameter, HttpProblem, type Actor } from '@metroon/platform';
import { provenanceOf, RECORD_ORIGIN, RecordStore, type Stored } from '@metroon/store';
import { Injectable } from '@nestjs/common';
import type { EntityManager } from 'typeorm';
import { joinInstitutions, joinRecords } from '../import/merging/join-records';
import type { MergeEntity } from './merge.entity';
import { MergeRepository } from './merge.repository';
import { Oversight, type Mergeable } from './oversight';
import { PendingWork } from './pending-work';
import { Relinker } from './relinker';
import { isPublished, Rewriter, type Rewrite } from './rewriter';

const MOST_LISTED = 50;

function viewOf({ id, createdAt }: MergeEntity, kept: Mergeable, merged: Mergeable, lang: string): MergeView {
  return {
    id,
    kept: showText(headingOf(kept.record), lang),
    merged: showText(headingOf(merged.record), lang),
    createdAt: createdAt.toISOString(),
  };
}

/** Both must be published as they stand, or neither be public at all. */
function assertAlike(kept: Mergeable, merged: Mergeable, lang: string): void {
  if (kept.sample !== merged.sample) throw new HttpProblem(409, 'council:errors.sample');
  const draft = [kept, merged].find((one) => !isPublished(one));
  if (draft && (kept.publishedVersion ?? merged.publishedVersion) !== null)
    throw new HttpProblem(409, 'council:errors.unpublished', {
      name: showText(headingOf(draft.record), lang).text,
    });
}

@Injectable()
export class MergeService {
  constructor(
    private readonly store: RecordStore,
    private readonly oversight: Oversight,
    private readonly merges: MergeRepository,
    private readonly relinker: Relinker,
    private readonly pending: PendingWork,
    private readonly rewriter: Rewriter,
  ) {}

  async list({ account, lang }: Actor, kind: MergeableKind): Promise<MergeView[]> {
    const views: MergeView[] = [];
    for (const merge of await this.merges.list(kind)) {
      const pair = [
        await this.store.get(kind, merge.keptId),
        await this.store.get(kind, merge.mergedId),
      ] as const;
      const overseen = await this.oversight.among(account, kind, [...pair]);
      if (overseen.size === 2 && views.push(viewOf(merge, ...pair, lang)) === MOST_LISTED) break;
    }
    return views;
  }

  create({ account, lang }: Actor, request: MergeRequest): Promise<MergeView> {
    const { kind } = request;
    return this.store.transaction(async (manager) => {
      const kept = await this.oversight.get(account, kind, request.kept.id, manager);
      const merged = await this.oversight.get(account, kind, request.merged.id, manager);
      if (kept.id === merged.id) throw badParameter('merged');
      if (
        kept.removed ||
        merged.removed ||
        kept.version !== request.kept.version ||
        merged.version !== request.merged.version
      )
        throw new HttpProblem(412, 'council:errors.stale');
      assertAlike(kept, merged, lang);

      const { record, links } = await this.join(manager, kind, kept, merged);
      const rewrites: Rewrite[] = [
        { kind, stored: kept, record },
        { kind, stored: merged, record: { ...merged.record, mergedInto: kept.id }, action: 'remove' },
        ...links.filter(({ stored }) => stored.id !== kept.id && stored.id !== merged.id),
      ];
      const written = await this.rewriter.save(manager, rewrites, provenanceOf(account, 'merge'));
      const effects = {
        revisions: written.map(({ id, version }) => ({ id, version })),
        accounts: await this.merges.moveAccounts(manager, merged.id, kept.id),
        swaps: await this.pending.move(manager, merged.id, await this.store.get(kind, kept.id, manager)),
      };
      const merge = await this.merges.add(manager, { kind, keptId: kept.id, mergedId: merged.id, effects });
      // A merged institution keeps the keys of its imported rows, because one list may have a row for each of the two.
      await this.merges.lendKeys(manager, merge, kind === 'institution' ? RECORD_ORIGIN : null);
      return viewOf(merge, kept, merged, lang);
    });
  }

  private async join(
    manager: EntityManager,
    kind: MergeableKind,
    ...pair: Mergeable[]
  ): Promise<{ record: Institution | Authority; links: Rewrite[] }> {
    if (kind === 'institution') {
      const [kept, merged] = pair as [Stored<Institution>, Stored<Institution>];
      const record = joinInstitutions(kept.record, merged.record, [kept.id, merged.id]);
      return { record, links: await this.relinker.institution(manager, merged, kept.id) };
    }
    const [kept, merged] = pair as [Stored<Authority>, Stored<Authority>];
    const record = joinRecords(kept.record, merged.record);
    return { record, links: await this.relinker.authority(manager, merged, kept, record.identifier) };
  }
}
