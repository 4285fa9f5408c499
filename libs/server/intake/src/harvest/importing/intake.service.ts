import { HeldHarvests, ProposalRepository, type HarvestedEdit, type HeldHarvestHandler } from '@metroon/desk';
import { contentOfOaiRecord, element, sourceOf, type OaiRecord, type Problem } from '@metroon/formats';
import { ScopeService } from '@metroon/identity';
import type { Account, HarvestOutcome } from '@metroon/model';
import { HttpProblem } from '@metroon/platform';
import {
  DELETED,
  HarvestedRecordRepository,
  ImportRunRepository,
  RecordStore,
  WriteLock,
  type HarvestedRecordEntity,
} from '@metroon/store';
import { Injectable, type OnModuleInit } from '@nestjs/common';
import type { EntityManager } from 'typeorm';
import type { ImportOptions } from '../../import/import-options';
import { ImportService } from '../../import/import.service';
import { RunRepository } from '../../uploads/run.repository';
import { digestOfText } from '../plan-steps';
import type { SourceEntity } from '../source.entity';
import { SourceRepository } from '../source.repository';
import { provenanceOfHarvest, type Delivery } from './delivery';
import { HarvestRightsService } from './harvest-rights.service';
import { HarvestedInstitutionService } from './harvested-institution.service';
import { RecordIntake, type IntakeParts } from './record-intake';
import { RemovalService } from './removal.service';

interface Result {
  outcome: HarvestOutcome;
  problems: Problem[];
  recordId?: string;
  /** The record's name or title, for the list of problems. */
  name?: string;
}

const UNKNOWN = {
  digest: null,
  kind: null,
  recordId: null,
  owned: false,
  deleted: false,
  sample: false,
  stated: null,
  proposalId: null,
  heldXml: null,
};
const DELETION = element('record', {}, element('header', { status: 'deleted' })).markup;

/** Takes harvested records through the import, each in a transaction of its own. */
@Injectable()
export class IntakeService implements IntakeParts, HeldHarvestHandler, OnModuleInit {
  constructor(
    readonly store: RecordStore,
    readonly scopes: ScopeService,
    readonly runs: RunRepository,
    readonly proposals: ProposalRepository,
    readonly harvested: HarvestedRecordRepository,
    readonly institutions: HarvestedInstitutionService,
    readonly removals: RemovalService,
    readonly rights: HarvestRightsService,
    private readonly importer: ImportService,
    private readonly imports: ImportRunRepository,
    private readonly lock: WriteLock,
    private readonly sources: SourceRepository,
    private readonly held: HeldHarvests,
  ) {}

  onModuleInit(): void {
    this.held.register(this);
  }

  /** Resolves to the id of a new import, which the desk lists and can undo. */
  begin(manager: EntityManager, { settings: { name } }: SourceEntity): Promise<number> {
    return this.imports.create(manager, { paths: [name], sourceName: name, sample: false });
  }

  async take(delivery: Delivery, record: OaiRecord): Promise<Result> {
    const { manager, source, prefix } = delivery;
    const known = await this.harvested.get(manager, source.id, record.identifier);
    const digest = record.deleted ? DELETED : digestOfText(contentOfOaiRecord(record));
    if (known ? known.digest === digest : record.deleted) return { outcome: 'unchanged', problems: [] };
    const link = { ...UNKNOWN, ...known, sourceId: source.id, oaiId: record.identifier, prefix };
    return this.import(delivery, link, digest, record.deleted ? DELETION : record.xml);
  }

  /** Imports what waited in the queue, with the rights of whoever approves it. Resolves to the record's id. */
  async approve(account: Account, edit: HarvestedEdit, manager: EntityManager): Promise<string> {
    const source = await this.sources.get(edit.sourceId, manager);
    const link = await this.harvested.get(manager, edit.sourceId, edit.oaiId);
    if (!source || !link?.heldXml) throw new HttpProblem(409, 'decided');
    const importRunId = await this.begin(manager, source);
    const delivery = { manager, source, account, prefix: link.prefix, importRunId, approved: true };
    const digest = link.heldXml === DELETION ? DELETED : (link.digest ?? '');
    const { problems, recordId } = await this.import(delivery, link, digest, link.heldXml);
    if (recordId) return recordId;
    const { key = 'http.decided', values } = problems.find(({ severity }) => severity === 'error') ?? {};
    throw new HttpProblem(409, key.includes(':') ? key : `messages:${key}`, values);
  }

  /** Its digest stays, so it is not proposed again until the source changes it. */
  async decline(edit: HarvestedEdit, manager: EntityManager): Promise<void> {
    const link = await this.harvested.get(manager, edit.sourceId, edit.oaiId);
    if (link) await this.harvested.put(manager, { ...link, proposalId: null, heldXml: null });
  }

  private async import(
    delivery: Delivery,
    link: HarvestedRecordEntity,
    digest: string,
    xml: string,
  ): Promise<Result> {
    const { manager, source, account } = delivery;
    const { lang, country, institutionId } = source.settings;
    const intake = new RecordIntake(this, delivery, link, digest);
    const options: ImportOptions = {
      author: account.email,
      source: `harvest:${source.id}`,
      holder: institutionId,
      lang,
      country,
      prepare: (context, reading) => intake.prepare(context, reading),
      inspect: (context, matched) => intake.inspect(context, matched),
    };
    const content = sourceOf(Buffer.from(`<OAI-PMH>${xml}</OAI-PMH>`));
    const { problems } = await this.importer.importFile(
      { manager, file: link.oaiId, options, provenance: provenanceOfHarvest(delivery, link.oaiId) },
      { name: link.oaiId, open: () => content, likelyKind: () => 'descriptions' },
    );
    const { proposal, outcome, subject, name } = intake;
    if (proposal) {
      await this.lock.hold(manager, async (inside) => {
        const waiting = await this.harvested.get(inside, link.sourceId, link.oaiId);
        if (waiting?.proposalId) await this.proposals.remove(inside, [waiting.proposalId]);
        const proposalId = await this.proposals.create(inside, proposal);
        await this.harvested.put(inside, { ...(waiting ?? link), digest, proposalId, heldXml: xml });
      });
      return { outcome: 'held', problems: [] };
    }
    if (problems.some(({ severity }) => severity === 'error')) return { outcome: 'rejected', problems, name };
    if (digest === DELETED && subject && !intake.link.owned)
      problems.push({ severity: 'warning', key: 'import.deletionSkipped', values: { id: link.oaiId } });
    return { outcome, problems, recordId: subject?.id, name };
  }
}
