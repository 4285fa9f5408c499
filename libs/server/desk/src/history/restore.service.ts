import {
  fieldChanges,
  sameValue,
  type RecordAddress,
  type RestoreExtra,
  type RestorePreview,
  type RestoreRequest,
  type SaveResult,
} from '@metroon/model';
import { HttpProblem, matchKey, type Actor } from '@metroon/platform';
import { isBareName, provenanceOf, RecordStore, type RevisionEntity, type AnyRecord } from '@metroon/store';
import { ScopeService } from '@metroon/identity';
import { Injectable } from '@nestjs/common';
import { DataSource, type EntityManager } from 'typeorm';
import { ApplyEditService } from '../editing/apply-edit.service';
import { EditingService } from '../editing/editing.service';
import { ExposureService } from '../editing/exposure.service';
import { PrepareRecordService } from '../editing/prepare-record.service';
import { pathOf } from '../editing/record-line';
import { editOf, type Edit } from '../proposals/edit';
import { ReviewRuleService } from '../proposals/review-rule.service';
import { RestoredContentService } from './restored-content.service';

/** Whether the content of one revision was ever published, under that number or another. */
function wasPublished({ record }: RevisionEntity, revisions: RevisionEntity[]): boolean {
  // A unit gets a new `rootId` when the levels above it move, even while it is removed.
  const content = (one: object): object => ({
    ...one,
    rootId: undefined,
    mergedInto: undefined,
    confirmedOn: undefined,
  });
  return revisions.some((one) => one.action === 'publish' && sameValue(content(one.record), content(record)));
}

/** Whether a record is published, or was until it was removed. A later draft does not withdraw it. */
function isInPublication(revisions: RevisionEntity[]): boolean {
  return (
    revisions.findLast(({ action }) => action === 'publish' || action === 'withdraw')?.action === 'publish'
  );
}

/** Brings back an earlier version or a removed record, and tells beforehand what that will do. */
@Injectable()
export class RestoreService {
  constructor(
    private readonly store: RecordStore,
    private readonly editing: EditingService,
    private readonly contents: RestoredContentService,
    private readonly preparation: PrepareRecordService,
    private readonly edits: ApplyEditService,
    private readonly exposures: ExposureService,
    private readonly scopes: ScopeService,
    private readonly rules: ReviewRuleService,
    private readonly dataSource: DataSource,
  ) {}

  async preview(actor: Actor, address: RecordAddress, request: RestoreRequest): Promise<RestorePreview> {
    return (await this.plan(actor, address, request, this.dataSource.manager)).preview;
  }

  restore(actor: Actor, address: RecordAddress, request: RestoreRequest): Promise<SaveResult> {
    return this.store.transaction(async (manager) => {
      const { edit, preview } = await this.plan(actor, address, request, manager);
      const { currentVersion = preview.currentVersion, previewDigest = preview.digest } = request;
      if (currentVersion !== preview.currentVersion || previewDigest !== preview.digest)
        throw new HttpProblem(412, 'stale');
      const source = `restore:${request.version}`;
      if (!preview.staysDraft) return this.editing.commit(actor, edit, source, manager);

      const saved = { id: edit.id, url: pathOf(edit.kind, actor.interfaceLang, edit.id) };
      if (preview.changes.length === 0 && !edit.stored?.removed)
        return { ...saved, version: currentVersion, outcome: 'unchanged' };
      const version = await this.edits.apply(edit, provenanceOf(actor.account, source), manager);
      return { ...saved, version, outcome: 'drafted' };
    });
  }

  private async plan(
    actor: Actor,
    address: RecordAddress,
    { version, also }: RestoreRequest,
    manager: EntityManager,
  ): Promise<{ edit: Edit; preview: RestorePreview }> {
    const { kind, id } = address;
    const stored = await this.editing.getOwn(actor, address, manager);
    const revisions = await this.store.repository(kind).getRevisions(id, manager);
    const earlier = revisions.find((one) => one.version === version);
    if (!earlier) throw new HttpProblem(404, 'notFound');

    // A bare name has no drafts: the units that name it decide whether it is public.
    const isDraft =
      !isBareName(earlier.record as AnyRecord) &&
      (!isInPublication(revisions) || !wasPublished(earlier, revisions));
    const ownScope = await this.scopes.of(kind, stored.record, id, manager);
    // Under review, a draft laid over a published record would go out unseen with the next approved change.
    const mustBeSubmitted =
      stored.publishedVersion !== null && (await this.rules.needsReview(actor.account, [ownScope], manager));
    const mayStayDraft = isDraft && !mustBeSubmitted;
    const staysDraft = mayStayDraft && !also.includes('publish');

    // A draft cannot move a unit whose published version stays where it is.
    const isPossible = (extra: RestoreExtra): boolean =>
      extra !== 'place' || !staysDraft || stored.publishedVersion === null;
    const later = revisions.filter((one) => one.version > version).map(({ record }) => record as AnyRecord);
    const content = await this.contents.of(
      earlier.record as AnyRecord,
      later,
      also.filter(isPossible),
      manager,
    );
    const given = { id, fields: content.record, before: content.record };
    const record = await this.preparation.prepare(actor, kind, given, manager);
    const edit = editOf(address, stored, record, staysDraft ? 'draft' : 'publish');
    const scopes = await this.edits.authorise(actor.account, 'edit', edit, manager);

    const exposure = await this.exposures.of(edit, isDraft, actor.lang, manager);
    const changes = fieldChanges(stored.record, record);
    const preview = {
      currentVersion: stored.version,
      digest: matchKey(stored.version, staysDraft, exposure),
      changes,
      exposure,
      offers: (mayStayDraft ? ['publish' as const, ...content.offers] : content.offers).filter(isPossible),
      staysDraft,
      needsReview: !staysDraft && (await this.rules.needsReview(actor.account, scopes, manager)),
    };
    return { edit, preview };
  }
}
