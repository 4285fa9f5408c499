import { AccountRepository } from '@metroon/identity';
import { deskPath } from '@metroon/model';
import { DirectoryAddress, JobService, MailService, RunAgain } from '@metroon/platform';
import { PublishedInstitutionRepository } from '@metroon/store';
import { Injectable, type OnModuleDestroy, type OnModuleInit } from '@nestjs/common';
import { DataSource, type EntityManager } from 'typeorm';
import { TIDY_AFTER } from '../import/import.service';
import type { HarvestRunEntity } from './harvest-run.entity';
import { HarvestRunRepository } from './harvest-run.repository';
import { freshProgress } from './progress';
import { SourceFailure } from './remote/source-failure';
import { SourceKeysService } from './source-keys.service';
import { SourceRepository } from './source.repository';
import { StepService, type Turn } from './step.service';

const HARVEST_JOB = 'harvest';
const SCHEDULE_POLL_MS = 20_000;
/** After this a run goes to the back of the queue, so that a large source holds up no other. */
const TURN_MS = 60_000;
const FIRST_PAUSE_SECONDS = 15;
/** How many of each may occur in a row before a run fails. */
const MOST = { failures: 5, requestedWaits: 30, interruptions: 3 };

/** Starts the runs that are due, and carries them out in the background. */
@Injectable()
export class HarvestJobService implements OnModuleInit, OnModuleDestroy {
  private timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly jobs: JobService,
    private readonly sources: SourceRepository,
    private readonly keys: SourceKeysService,
    private readonly runs: HarvestRunRepository,
    private readonly steps: StepService,
    private readonly accounts: AccountRepository,
    private readonly published: PublishedInstitutionRepository,
    private readonly mail: MailService,
    private readonly address: DirectoryAddress,
    private readonly dataSource: DataSource,
  ) {}

  async onModuleInit(): Promise<void> {
    this.jobs.handle(HARVEST_JOB, ({ id }: { id: number }, signal) => this.work(id, signal));
    await this.keys.sealPlainKeys();
    // Errors are ignored, because the next poll tries again.
    this.timer = setInterval(() => void this.startDue().catch(() => undefined), SCHEDULE_POLL_MS).unref();
  }

  onModuleDestroy(): void {
    clearInterval(this.timer);
  }

  async startDue(): Promise<void> {
    // A backup with plain keys may have been restored while the server runs.
    await this.keys.sealPlainKeys();
    await this.dataSource.transaction(async (manager) => {
      for (const id of await this.sources.takeDue(manager)) await this.start(manager, id);
    });
  }

  /** Does nothing while the source has a run. */
  async start(manager: EntityManager, sourceId: string): Promise<void> {
    const id = await this.runs.create(manager, sourceId, freshProgress());
    if (id) await this.jobs.enqueue(manager, HARVEST_JOB, { id });
  }

  private async work(id: number, signal: AbortSignal): Promise<RunAgain | undefined> {
    for (const end = Date.now() + TURN_MS; Date.now() < end && !signal.aborted;) {
      const run = await this.runs.getRunning(id);
      const source = run && (await this.sources.get(run.sourceId));
      if (!run || !source) return undefined;
      const account = await this.accounts.get(source.accountId);
      if (!account?.active || account.role === 'archivist') return this.fail(run, new SourceFailure('owner'));
      const apiKey = this.keys.open(source);
      if (apiKey === undefined) return this.fail(run, new SourceFailure('keyLost'));
      // Count an interruption before the step and reset it after, because a process that dies cannot record one.
      if (run.progress.interruptions++ >= MOST.interruptions)
        return this.fail(run, new SourceFailure('interrupted'));
      await this.runs.update(run);
      run.progress.interruptions = 0;
      try {
        await this.advance({ run, source, apiKey, account, signal });
      } catch (error) {
        if (error instanceof SourceFailure) return this.fail(run, error);
        if (!signal.aborted) throw error;
        await this.runs.update(run);
      }
    }
    return new RunAgain(0);
  }

  private async advance(turn: Turn): Promise<void> {
    const { run, source, account } = turn;
    const [step, ...later] = run.progress.steps;
    const steps = [...(step ? await this.steps.take(turn, step) : []), ...later];
    const progress = { ...run.progress, steps, failures: 0, reason: undefined, waitingUntil: undefined };
    const isDone = steps.length === 0;
    const { created, updated, held } = progress.counts;
    if (isDone && created + updated >= TIDY_AFTER) await this.published.tidy(this.dataSource.manager);
    await this.dataSource.transaction(async (manager) => {
      if (!(await this.runs.update({ ...run, progress, state: isDone ? 'done' : 'running' }, manager)))
        return;
      await this.sources.putMarks(manager, source.id, source.marks);
      if (!isDone || held === 0) return;
      const { email: to, lang } = account;
      const values = { name: source.settings.name, link: this.address.origin() + deskPath(lang, '/queue') };
      await this.mail.send(manager, { to, lang, key: 'mail.waiting', values });
    });
  }

  /**
   * Fails the run or schedules a retry. The retry waits in the job queue, so it holds no worker and survives
   * a restart.
   */
  private async fail(
    run: HarvestRunEntity,
    { key, values, retry }: SourceFailure,
  ): Promise<RunAgain | undefined> {
    const failures = run.progress.failures + 1;
    const givesUp =
      retry === 'never' || failures >= (retry === 'later' ? MOST.failures : MOST.requestedWaits);
    const seconds = typeof retry === 'number' ? retry : FIRST_PAUSE_SECONDS * 2 ** (failures - 1);
    const waitingUntil = givesUp ? undefined : new Date(Date.now() + seconds * 1000).toISOString();
    await this.runs.update({
      ...run,
      state: givesUp ? 'failed' : 'running',
      progress: { ...run.progress, failures, reason: { key, values }, waitingUntil },
    });
    return givesUp ? undefined : new RunAgain(seconds);
  }
}
