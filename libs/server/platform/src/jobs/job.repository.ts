import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { IsNull, Not, Repository, type EntityManager } from 'typeorm';
import { fromNow } from '../database/database-clock';
import { JobEntity } from './job.entity';

export type Job = Pick<JobEntity, 'id' | 'name' | 'payload' | 'attempts'>;

export interface JobCounts {
  name: string;
  waiting: number;
  retried: number;
  failed: number;
}

const FAILED = { failedAt: Not(IsNull()) };

@Injectable()
export class JobRepository {
  constructor(@InjectRepository(JobEntity) private readonly jobs: Repository<JobEntity>) {}

  async create(manager: EntityManager, name: string, payload: object): Promise<void> {
    await manager.withRepository(this.jobs).insert({ name, payload });
  }

  /** Takes the job that is due first, and hides it from other processes for some seconds. */
  async claim(name: string, seconds: number): Promise<Job | undefined> {
    const [[job]] = await this.jobs.query<[Job[], number]>(
      `UPDATE job SET attempts = attempts + 1, run_at = now() + $2 * interval '1 second'
       WHERE id = (
         SELECT id FROM job WHERE name = $1 AND run_at <= now() AND failed_at IS NULL
         ORDER BY run_at, id LIMIT 1 FOR UPDATE SKIP LOCKED
       )
       RETURNING id, name, payload, attempts`,
      [name, seconds],
    );
    return job;
  }

  count(): Promise<JobCounts[]> {
    return this.jobs.query(
      `SELECT name, count(*) FILTER (WHERE failed_at IS NULL)::integer AS waiting,
              count(*) FILTER (WHERE failed_at IS NULL AND attempts > 1)::integer AS retried,
              count(failed_at)::integer AS failed
       FROM job GROUP BY name`,
    );
  }

  async postpone({ id }: Job, seconds: number): Promise<void> {
    await this.jobs.update({ id }, { runAt: fromNow(seconds, 'second') });
  }

  async restart({ id }: Job, seconds: number): Promise<void> {
    await this.jobs.update({ id }, { attempts: 0, runAt: fromNow(seconds, 'second') });
  }

  async remove({ id }: Job): Promise<void> {
    await this.jobs.delete({ id });
  }

  async markFailed({ id }: Job, error: string): Promise<void> {
    await this.jobs.update({ id }, { failedAt: () => 'now()', error });
  }

  /** A page, the latest first, and the number of all. */
  listFailed(skip: number, take: number): Promise<[JobEntity[], number]> {
    return this.jobs.findAndCount({ where: FAILED, order: { failedAt: 'DESC', id: 'DESC' }, skip, take });
  }

  /** Gives one failed job, or every one, a full set of attempts again. Resolves to how many there were. */
  async retryFailed(id?: string): Promise<number> {
    const { affected = 0 } = await this.jobs.update(
      { ...FAILED, ...(id !== undefined && { id }) },
      { failedAt: null, error: null, attempts: 0, runAt: fromNow(0, 'second') },
    );
    return affected;
  }

  /** Resolves to whether there was such a job. */
  async removeFailed(id: string): Promise<boolean> {
    return Boolean((await this.jobs.delete({ ...FAILED, id })).affected);
  }
}
