import type { OaiRecord, OaiResponse, Problem } from '@metroon/formats';
import type { Account } from '@metroon/model';
import { isOutage } from '@metroon/platform';
import { HarvestedRecordRepository } from '@metroon/store';
import { Injectable, Logger } from '@nestjs/common';
import { DataSource } from 'typeorm';
import { FormerSourcesService } from './former-sources.service';
import type { HarvestRunEntity } from './harvest-run.entity';
import { provenanceOfHarvest } from './importing/delivery';
import { HarvestedInstitutionService } from './importing/harvested-institution.service';
import { IntakeService } from './importing/intake.service';
import { nameInXml } from './importing/record-name';
import { afterPage, choosePrefixes, planLists, planSweep, restarted, wholeMark } from './plan-steps';
import { noteProblems, type ListStep, type MissingStep, type ReturnedStep, type Step } from './progress';
import { OaiClient } from './remote/oai-client';
import type { SourceEntity } from './source.entity';

export interface Turn {
  run: HarvestRunEntity;
  source: SourceEntity;
  /** Decrypted. */
  apiKey: string | null;
  account: Account;
  signal: AbortSignal;
}

const RECORDS_PER_STEP = 50;
/** Fewer missing records than this raise no doubt, unless the source lists none at all. */
const MANY_MISSING = 10;

/** Does one step of a run. It counts in the run's progress, and moves the source's marks; the caller stores both. */
@Injectable()
export class StepService {
  private readonly logger = new Logger('Harvest');

  constructor(
    private readonly client: OaiClient,
    private readonly intake: IntakeService,
    private readonly harvested: HarvestedRecordRepository,
    private readonly institutions: HarvestedInstitutionService,
    private readonly formerSources: FormerSourcesService,
    private readonly dataSource: DataSource,
  ) {}

  /** Resolves to the steps that take its place. */
  async take(turn: Turn, step: Step): Promise<Step[]> {
    const { source, account, run } = turn;
    if (step.task === 'identify') return this.identify(turn);
    if (step.task === 'askForMissing') return this.askForMissing(turn, step);
    if (step.task === 'askForReturned') return this.askForReturned(turn, step);
    if (step.task !== 'linkInstitutions') return this.readPage(turn, step);
    const importRunId = (run.progress.importRunId ??= await this.intake.begin(
      this.dataSource.manager,
      source,
    ));
    await this.institutions.linkRelations(
      account,
      source.id,
      provenanceOfHarvest({ source, account, importRunId }),
    );
    return [];
  }

  private async identify(turn: Turn): Promise<Step[]> {
    const { id, settings } = turn.source;
    const identity = await this.client.ask(turn, { verb: 'Identify' });
    const prefixes = settings.prefix
      ? [settings.prefix]
      : choosePrefixes((await this.client.ask(turn, { verb: 'ListMetadataFormats' })).prefixes);
    await this.formerSources.inherit(turn.account, turn.source);
    // The sweeps come last, so that one that fails holds up no list of records.
    const steps = planLists(turn.source, identity, prefixes);
    for (const prefix of prefixes)
      if (await this.harvested.hasAny(id, prefix)) steps.push(...planSweep(prefix));
    return steps;
  }

  private async readPage(turn: Turn, step: ListStep): Promise<Step[]> {
    const { source, run } = turn;
    const { task: verb, prefix, from, token } = step;
    const askedAt = new Date();
    const page = await this.client.ask(
      turn,
      token
        ? { verb, resumptionToken: token }
        : { verb, metadataPrefix: prefix, set: source.settings.set, from },
      ['noRecordsMatch', ...(token ? ['badResumptionToken'] : [])],
    );
    if (page.error?.code === 'badResumptionToken') return [restarted(step)];
    const began = step.began ?? (page.date ?? askedAt).toISOString();
    const next = page.token ? [afterPage({ ...step, began }, page)] : [];

    if (verb === 'ListIdentifiers') {
      const listed = page.headers.flatMap(({ identifier, deleted }) => (deleted ? [] : identifier));
      await this.harvested.markListed(source.id, listed, run.id);
      const identifiers = await this.harvested.findDeleted(source.id, listed);
      return identifiers.length > 0 ? [{ task: 'askForReturned', prefix, identifiers }, ...next] : next;
    }
    for (const record of page.records) await this.deliver(turn, prefix, record);
    run.progress.counts.rejected += page.nameless;
    noteProblems(run.progress, prefix, [
      ...page.complaints.map((message): Problem => ({
        severity: 'error',
        key: 'harvest:errors.complaint',
        values: { message },
      })),
      ...Array.from({ length: page.nameless }, (): Problem => ({
        severity: 'error',
        key: 'harvest:errors.nameless',
      })),
    ]);
    if (!page.token) source.marks[prefix] = began;
    if (!page.token && !from) source.marks[wholeMark(prefix)] = began;
    return next;
  }

  /**
   * A list may be faulty, so a record is removed only if the source then says that it does not exist. A source
   * that has lost its database says so of every record, so in doubt the removals wait for a registrar.
   */
  private async askForMissing(turn: Turn, step: MissingStep): Promise<Step[]> {
    const { source, run } = turn;
    const { prefix } = step;
    const isDoubtful = step.isDoubtful ?? (await this.doubtListing(turn, prefix));
    const missing = await this.harvested.findUnlisted(source.id, prefix, run.id, RECORDS_PER_STEP);
    for (const identifier of missing) {
      const { error, records } = await this.getRecord(turn, prefix, identifier);
      const isDeclared = records[0]?.deleted === true;
      const deletion = { identifier, deleted: true, datestamp: '', xml: '' };
      if (isDeclared || error?.code === 'idDoesNotExist')
        await this.deliver(turn, prefix, deletion, isDoubtful && !isDeclared);
      await this.harvested.markListed(source.id, [identifier], run.id);
    }
    return missing.length === RECORDS_PER_STEP ? [{ ...step, isDoubtful }] : [];
  }

  /** Resolves to whether too many records are missing from the list, and then says so among the problems. */
  private async doubtListing({ source, run }: Turn, prefix: string): Promise<boolean> {
    const { listed, missing } = await this.harvested.countListing(source.id, prefix, run.id);
    const isDoubtful = missing > listed && (listed === 0 || missing >= MANY_MISSING);
    const values = { missing, total: missing + listed };
    if (isDoubtful)
      noteProblems(run.progress, prefix, [{ severity: 'error', key: 'harvest:errors.shrunk', values }]);
    return isDoubtful;
  }

  private async askForReturned(turn: Turn, step: ReturnedStep): Promise<Step[]> {
    for (const identifier of step.identifiers.slice(0, RECORDS_PER_STEP)) {
      const [record] = (await this.getRecord(turn, step.prefix, identifier)).records;
      if (record?.identifier === identifier) await this.deliver(turn, step.prefix, record);
    }
    const identifiers = step.identifiers.slice(RECORDS_PER_STEP);
    return identifiers.length > 0 ? [{ ...step, identifiers }] : [];
  }

  private getRecord(turn: Turn, metadataPrefix: string, identifier: string): Promise<OaiResponse> {
    const expected = ['idDoesNotExist', 'cannotDisseminateFormat', 'badArgument'];
    return this.client.ask(turn, { verb: 'GetRecord', identifier, metadataPrefix }, expected);
  }

  private async deliver(
    { source, account, run: { progress }, signal }: Turn,
    prefix: string,
    record: OaiRecord,
    needsReview = false,
  ): Promise<void> {
    signal.throwIfAborted();
    const { manager } = this.dataSource;
    const importRunId = (progress.importRunId ??= await this.intake.begin(manager, source));
    const { outcome, problems, name } = await this.intake
      .take({ manager, source, account, prefix, importRunId, needsReview }, record)
      .catch((error: unknown) => {
        if (isOutage(error)) throw error;
        // Reject only this record, or it would make every run of the source fail.
        this.logger.error(error);
        const problem: Problem = { severity: 'error', key: 'http.internal' };
        return { outcome: 'rejected' as const, problems: [problem], name: undefined };
      });
    progress.counts[outcome]++;
    if (problems.length > 0)
      noteProblems(progress, record.identifier, problems, name ?? nameInXml(record.xml));
  }
}
