import type { FailedJob, FailedJobQuery, ItemList } from '@metroon/model';
import { HttpProblem, JobRepository, pageOf, type JobEntity, type Mail } from '@metroon/platform';
import { Injectable } from '@nestjs/common';

function viewOf({ id, name, payload, failedAt, error }: JobEntity): FailedJob {
  return {
    id,
    name,
    recipient: name === 'mail' ? (payload as Mail).to : null,
    failedAt: (failedAt as Date).toISOString(),
    error: error ?? '',
  };
}

@Injectable()
export class FailedJobService {
  constructor(private readonly jobs: JobRepository) {}

  async list({ cursor, limit }: FailedJobQuery): Promise<ItemList<FailedJob>> {
    const [jobs, total] = await this.jobs.listFailed(cursor, limit);
    return pageOf(jobs.map(viewOf), total, cursor + limit);
  }

  async retry(id: string): Promise<void> {
    if ((await this.jobs.retryFailed(id)) === 0) throw new HttpProblem(404, 'notFound');
  }

  async retryAll(): Promise<void> {
    await this.jobs.retryFailed();
  }

  async remove(id: string): Promise<void> {
    if (!(await this.jobs.removeFailed(id))) throw new HttpProblem(404, 'notFound');
  }
}
