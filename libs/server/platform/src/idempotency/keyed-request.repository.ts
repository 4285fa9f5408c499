import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { IsNull, Repository } from 'typeorm';
import { fromNow, isPast } from '../database/database-clock';
import { KeyedRequestEntity } from './keyed-request.entity';

/** After this long without an answer, the process that took a request is presumed dead. */
const RUNNING_SECONDS = 120;
const KEPT_DAYS = 1;

@Injectable()
export class KeyedRequestRepository {
  constructor(
    @InjectRepository(KeyedRequestEntity) private readonly requests: Repository<KeyedRequestEntity>,
  ) {}

  /** Of several callers with one id, in any processes, exactly one gets true. */
  async claim(id: string, fingerprint: string): Promise<boolean> {
    await this.requests.delete({ expiresAt: isPast() });
    const { raw } = await this.requests
      .createQueryBuilder()
      .insert()
      .values({ id, fingerprint, expiresAt: fromNow(RUNNING_SECONDS, 'second') })
      .orIgnore()
      .returning('id')
      .execute();
    return (raw as unknown[]).length > 0;
  }

  get(id: string): Promise<KeyedRequestEntity | null> {
    return this.requests.findOneBy({ id });
  }

  async putAnswer(id: string, fingerprint: string, answer: Buffer): Promise<void> {
    await this.requests.upsert({ id, fingerprint, answer, expiresAt: fromNow(KEPT_DAYS, 'day') }, ['id']);
  }

  async release(id: string): Promise<void> {
    await this.requests.delete({ id, answer: IsNull() });
  }
}
