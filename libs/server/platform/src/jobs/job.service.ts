import { Injectable, Logger, type OnModuleDestroy } from '@nestjs/common';
import { setTimeout as sleep } from 'node:timers/promises';
import type { EntityManager } from 'typeorm';
import { storableText } from '../http/storable';
import { JobRepository, type Job } from './job.repository';

const POLL_MS = 500;
/** A running job renews this. If its process dies, another takes the job when the time is up. */
const LEASE_SECONDS = 60;
/** The pause doubles from two seconds, so the last attempt comes after about a day and a half. */
const MOST_ATTEMPTS = 17;
const LONGEST_ERROR = 1000;

/** What a job resolves to if it has more to do. It is run again after some seconds, and that counts as no failure. */
export class RunAgain {
  constructor(readonly seconds: number) {}
}

/** Thrown by a job that another attempt would not help. It fails for good at once. */
export class PermanentFailure extends Error {}

/**
 * A queue in PostgreSQL. A job is added in the transaction that calls for it, and runs at least once.
 * One that fails on every attempt is kept for an admin to see and retry.
 */
@Injectable()
export class JobService implements OnModuleDestroy {
  private readonly logger = new Logger('Jobs');
  private readonly stopping = new AbortController();
  private readonly workers: Promise<void>[] = [];

  constructor(private readonly jobs: JobRepository) {}

  async enqueue(manager: EntityManager, name: string, payload: object): Promise<void> {
    await this.jobs.create(manager, name, payload);
  }

  /** Each kind has its own worker, so a long import holds up no mail. The signal tells of a shutdown. */
  handle<Payload>(name: string, work: (payload: Payload, signal: AbortSignal) => Promise<unknown>): void {
    const { signal } = this.stopping;
    const loop = async (): Promise<void> => {
      while (!signal.aborted) {
        // While the database is away there is nothing to do but ask again.
        const job = await this.jobs.claim(name, LEASE_SECONDS).catch(() => undefined);
        await (
          job
            ? this.run(job, () => work(job.payload as Payload, signal))
            : sleep(POLL_MS, undefined, { signal })
        ).catch(() => undefined);
      }
    };
    this.workers.push(loop());
  }

  async onModuleDestroy(): Promise<void> {
    this.stopping.abort();
    await Promise.all(this.workers);
  }

  private async run(job: Job, work: () => Promise<unknown>): Promise<void> {
    const renewal = setInterval(
      () => void this.jobs.postpone(job, LEASE_SECONDS).catch(() => undefined),
      (LEASE_SECONDS * 1000) / 3,
    );
    try {
      const result = await work();
      clearInterval(renewal);
      await (result instanceof RunAgain ? this.jobs.restart(job, result.seconds) : this.jobs.remove(job));
    } catch (error) {
      this.logger.error(
        `Job ${job.name} ${job.id}, attempt ${job.attempts} of ${MOST_ATTEMPTS}: ${String(error)}`,
      );
      await (job.attempts < MOST_ATTEMPTS && !(error instanceof PermanentFailure)
        ? this.jobs.postpone(job, 2 ** job.attempts)
        : this.jobs.markFailed(job, storableText(String(error).slice(0, LONGEST_ERROR))));
    } finally {
      clearInterval(renewal);
    }
  }
}
