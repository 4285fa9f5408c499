import type { NewProposal, ProposalRepository } from '@metroon/desk';
import type { Reading } from '@metroon/formats';
import { areaScopes, NO_SCOPE, type ScopeService } from '@metroon/identity';
import { ExplainedError, sameValue, type HarvestOutcome, type InstitutionDraft } from '@metroon/model';
import { matchKey } from '@metroon/platform';
import {
  DELETED,
  recordName,
  type HarvestedRecordEntity,
  type HarvestedRecordRepository,
  type RecordStore,
} from '@metroon/store';
import type { FileContext, Matched } from '../../import/import-options';
import type { RunRepository, Written } from '../../uploads/run.repository';
import type { Delivery, Subject } from './delivery';
import type { HarvestRightsService } from './harvest-rights.service';
import type { HarvestedInstitutionService } from './harvested-institution.service';
import { nameInReading } from './record-name';
import type { RemovalService } from './removal.service';

export interface IntakeParts {
  store: RecordStore;
  scopes: ScopeService;
  runs: RunRepository;
  proposals: ProposalRepository;
  harvested: HarvestedRecordRepository;
  institutions: HarvestedInstitutionService;
  removals: RemovalService;
  rights: HarvestRightsService;
}

/** Steers the import of one harvested record, from inside its transaction. */
export class RecordIntake {
  outcome: HarvestOutcome = 'unchanged';
  subject: Subject | undefined;
  /** Set if it must wait for review. Its transaction is then rolled back. */
  proposal: NewProposal | undefined;
  name: string | undefined;
  private stated: InstitutionDraft | undefined;
  private isSample = false;

  constructor(
    private readonly parts: IntakeParts,
    private readonly delivery: Delivery,
    public link: HarvestedRecordEntity,
    private readonly digest: string,
  ) {}

  async prepare(context: FileContext, reading: Reading): Promise<void> {
    const { oaiId } = this.link;
    const { source, account } = this.delivery;
    this.name = nameInReading(reading);
    this.isSample = [...reading.entries, ...reading.authorities, ...reading.findingAids].some(
      ({ sample }) => sample,
    );
    await this.lookAtLinked(context);
    // Ignore the file's own deletions, because they match by identifier and could remove another source's record.
    reading.deletions = [];
    if (this.digest !== DELETED) await this.parts.removals.bringBack(context, this.link);
    for (const entry of reading.entries) entry.rowKey = oaiId;
    this.stated = structuredClone(reading.entries[0]?.record);
    for (const aid of reading.findingAids) {
      const [{ record }] = aid.units;
      if (record.source.id) continue;
      record.source.id = `${source.id} ${oaiId}`;
      aid.idScope = 'world';
    }
    // As at the desk, a creator without a maintainer gets the scope of whoever enters it.
    const { institutionId } = source.settings;
    for (const { record } of reading.authorities) {
      const scope = await this.parts.scopes.of(
        'authority',
        { identifier: '', ...record },
        '',
        context.manager,
      );
      if (sameValue(scope, NO_SCOPE))
        record.scopes.push(...(institutionId ? [`holder:${institutionId}`] : areaScopes(account)));
    }
  }

  async inspect(context: FileContext, matched: Matched): Promise<void> {
    const { manager, provenance } = context;
    const { parts, link, stated, delivery } = this;
    const isDeletion = this.digest === DELETED;
    const earlier = link.kind && link.recordId ? { kind: link.kind, id: link.recordId } : undefined;
    const subject = (this.subject = isDeletion ? earlier : await this.subjectOf(context, matched));
    if (!subject && !isDeletion) return;
    // The import has skipped a sample record that matches a real one, so the source does not supply that record.
    if (this.isSample && subject && !(await parts.store.get(subject.kind, subject.id, manager)).sample)
      return;

    const isSame = subject?.id === earlier?.id;
    // If the source's record now matches a different record here, the one that it matched before is removed.
    const affectsOthersWork = (isDeletion || !isSame) && (await parts.removals.remove(context, link));
    if (isSame && subject && link.owned && link.stated && stated)
      await parts.institutions.dropWithdrawn(context, subject.id, link.stated, stated);
    const written = await parts.runs.getWritten(manager, provenance.importRunId, provenance.source);
    if (subject && (written.length > 0 || !isDeletion)) {
      const isUnderReview = await parts.rights.check(
        delivery,
        await this.withSubject(context, subject, written),
        manager,
      );
      const needsReview = isUnderReview || affectsOthersWork || delivery.needsReview;
      if (written.length > 0 && needsReview && !delivery.approved) {
        this.proposal = await parts.rights.propose(delivery, link.oaiId, subject, written, manager);
        throw new ExplainedError('harvest:outcomes.held');
      }
    }

    const before = written.find(({ id }) => id === subject?.id)?.before;
    if (written.length > 0) this.outcome = isDeletion ? 'removed' : before === null ? 'created' : 'updated';
    if (link.proposalId && !delivery.approved) await parts.proposals.remove(manager, [link.proposalId]);
    const next: HarvestedRecordEntity = {
      ...link,
      digest: this.digest,
      kind: subject?.kind ?? null,
      recordId: subject?.id ?? null,
      deleted: isDeletion,
      sample: isDeletion ? link.sample && link.owned : this.isSample,
      stated: isDeletion ? link.stated : (stated ?? null),
      proposalId: null,
      heldXml: null,
    };
    const owned =
      (isSame && link.owned) ||
      before === null ||
      (before !== undefined && 'toComplete' in before) ||
      (await parts.harvested.getTwins(manager, next)).some((twin) => twin.owned);
    await parts.harvested.put(manager, { ...next, owned });
  }

  /**
   * Takes the name of a deletion from the record here. If that came as sample data and a real record has
   * replaced it, the source may no longer remove it.
   */
  private async lookAtLinked({ manager }: FileContext): Promise<void> {
    const { kind, recordId, sample } = this.link;
    if (!kind || !recordId || (this.name && !sample)) return;
    const stored = await this.parts.store.get(kind, recordId, manager);
    this.name ??= recordName(stored.record, this.delivery.account.lang).text;
    if (sample && !stored.sample) this.link = { ...this.link, owned: false };
  }

  private async subjectOf(
    { manager, options, provenance }: FileContext,
    matched: Matched,
  ): Promise<Subject | undefined> {
    const findingAid = matched.findingAids[0];
    const authority = matched.authorities[0];
    if (findingAid) return { kind: 'description', id: findingAid };
    if (authority) return { kind: 'authority', id: authority };
    if (!this.stated) return undefined;
    // The import remembers each row under its key in its source, also when it changes nothing.
    const key = matchKey('source', options.source, this.link.oaiId);
    const keyed =
      (await this.parts.store.repository('institution').findByKeys(manager, [key])).get(key) ?? [];
    const written = await this.parts.runs.getWritten(manager, provenance.importRunId, provenance.source);
    const found = written[0] ?? keyed.find(({ id }) => id === this.link.recordId) ?? keyed[0];
    return found && { kind: 'institution', id: found.id };
  }

  /** Adds the subject to the records to check. Even unchanged it needs rights, because it is marked as the source's. */
  private async withSubject(
    { manager }: FileContext,
    { kind, id }: Subject,
    written: Written[],
  ): Promise<Written[]> {
    if (written.some((one) => one.id === id)) return written;
    const { record } = await this.parts.store.get(kind, id, manager);
    return [...written, { kind, id, action: 'draft', before: record, after: record }];
  }
}
