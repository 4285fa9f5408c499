import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Any, MoreThan, Repository } from 'typeorm';
import { RateLimitEntity } from './rate-limit.entity';

export interface HitTotal {
  key: string;
  hits: number;
  /** For how long the hits still count. */
  seconds: number;
}

@Injectable()
export class RateLimitRepository {
  constructor(@InjectRepository(RateLimitEntity) private readonly limits: Repository<RateLimitEntity>) {}

  /** Skips locked rows, so that it never waits for another process. */
  async removeExpired(): Promise<void> {
    await this.limits.query(
      'DELETE FROM rate_limit WHERE key IN (SELECT key FROM rate_limit WHERE expires_at < now() FOR UPDATE SKIP LOCKED)',
    );
  }

  /** Writes in the order of the keys, so that two processes cannot deadlock. */
  add(keys: string[], hits: number[], minutes: number): Promise<HitTotal[]> {
    return this.limits.query(
      `INSERT INTO rate_limit (key, hits, expires_at) SELECT key, hits, now() + $3 * interval '1 minute'
       FROM unnest($1::text[], $2::integer[]) AS given (key, hits) ORDER BY key
       ON CONFLICT (key) DO UPDATE SET hits = rate_limit.hits + excluded.hits
       RETURNING key, hits, extract(epoch FROM expires_at - now())::float AS seconds`,
      [keys, hits, minutes],
    );
  }

  async subtractOne(keys: string[]): Promise<void> {
    await this.limits.decrement({ key: Any(keys), hits: MoreThan(0) }, 'hits', 1);
  }
}
