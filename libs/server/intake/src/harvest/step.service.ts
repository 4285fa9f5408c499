import type { OaiRecord, Problem } from '@metroon/formats';
import type { Account } from '@metroon/model';
import { isOutage } from '@metroon/platform';
import { HarvestedRecordRepository } from '@metroon/store';
import { Injectable, Logger } from '@nestjs/common';
import { DataSource } from 'typeorm';
import type { HarvestRunEntity } from './harvest-run.entity';
import { provenanceOfHarvest } from './importing/delivery';
import { HarvestedInstitutionService } from './importing/harvested-institution.service';
import { IntakeService } from './importing/intake.service';
import { afterPage, choosePrefixes, planSteps, restarted } from './plan-steps';
import { noteProblems, type ListStep, type Step } from './progress';
import { OaiClient } from './remote/oai-client';
import type { SourceEntity } from './source.entity';

export interface Turn {
  run: HarvestRunEntity;
  source: SourceEntity;
  account: Account;
  signal: AbortSignal;
}

const MISSING_PER_STEP = 50;

/** Does one step of a run. It counts in the run's progress, and moves the source's marks; the caller stores both. */
@Injectable()
export class StepService {
  private readonly logger = new Logger('Harvest');

  constructor(
    private readonly client: OaiClient,
    private readonly intake: IntakeService,
    private readonly harvested: HarvestedRecordRepository,
    private readonly institutions: HarvestedInstitutionService,
    private readonly dataSource: DataSource,
  ) {}

  /** Resolves to the steps that take its place. */
  async take(turn: Turn, step: Step): Promise<Step[]> {
    const { source, account, run } = turn;
    if (step.task === 'identify') return this.identify(turn);
    if (step.task === 'askForMissing') return (await this.askForMissing(turn, step.prefix)) ? [step] : [];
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
    const steps: Step[] = [];
    for (const step of planSteps(turn.source, identity, prefixes)) {
      const sweeps = step.task === 'ListIdentifiers' || step.task === 'askForMissing';
      if (!sweeps || (await this.harvested.hasAny(id, step.prefix))) steps.push(step);
    }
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
      return next;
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
    return next;
  }

  /**
   * For a source that does not report deletions. A list may be faulty, so only the source's
   * own word that it no longer has a record removes it. Resolves to whether there may be more.
   */
  private async askForMissing(turn: Turn, prefix: string): Promise<boolean> {
    const { source, run } = turn;
    const missing = await this.harvested.findUnlisted(source.id, prefix, run.id, MISSING_PER_STEP);
    for (const identifier of missing) {
      const { error, records } = await this.client.ask(
        turn,
        { verb: 'GetRecord', identifier, metadataPrefix: prefix },
        ['idDoesNotExist', 'cannotDisseminateFormat', 'badArgument'],
      );
      if (error?.code === 'idDoesNotExist' || records[0]?.deleted)
        await this.deliver(turn, prefix, { identifier, deleted: true, datestamp: '', xml: '' });
      await this.harvested.markListed(source.id, [identifier], run.id);
    }
    return missing.length === MISSING_PER_STEP;
  }

  private async deliver(
    { source, account, run: { progress }, signal }: Turn,
    prefix: string,
    record: OaiRecord,
  ): Promise<void> {
    signal.throwIfAborted();
    const { manager } = this.dataSource;
    const importRunId = (progress.importRunId ??= await this.intake.begin(manager, source));
    const { outcome, problems } = await this.intake
      .take({ manager, source, account, prefix, importRunId }, record)
      .catch((error: unknown) => {
        if (isOutage(error)) throw error;
        // Reject only this record, or it would make every run of the source fail.
        this.logger.error(error);
        const problem: Problem = { severity: 'error', key: 'http.internal' };
        return { outcome: 'rejected' as const, problems: [problem] };
      });
    progress.counts[outcome]++;
    noteProblems(progress, record.identifier, problems);
  }
}
