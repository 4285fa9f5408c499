import type { FailedJob, FailedJobQuery, ItemList } from '@metroon/model';
import {
  HttpProblem,
  JobRepository,
  MailComposer,
  pageOf,
  type JobEntity,
  type Mail,
  type Reader,
} from '@metroon/platform';
import { Injectable } from '@nestjs/common';

@Injectable()
export class FailedJobService {
  constructor(
    private readonly jobs: JobRepository,
    private readonly composer: MailComposer,
  ) {}

  async list({ interfaceLang }: Reader, { cursor, limit }: FailedJobQuery): Promise<ItemList<FailedJob>> {
    const [jobs, total] = await this.jobs.listFailed(cursor, limit);
    return pageOf(
      await Promise.all(jobs.map((job) => this.viewOf(job, interfaceLang))),
      total,
      cursor + limit,
    );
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

  /** Of a mail it gives only the recipient and the subject, since the body may hold a link that opens an account. */
  private async viewOf({ id, name, payload, failedAt, error }: JobEntity, lang: string): Promise<FailedJob> {
    const mail = name === 'mail' ? (payload as Mail) : undefined;
    return {
      id,
      name,
      recipient: mail?.to ?? null,
      subject: mail ? (await this.composer.compose({ ...mail, lang })).subject : null,
      failedAt: (failedAt as Date).toISOString(),
      error: error ?? '',
    };
  }
}
