import { isPast } from '@metroon/platform';
import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Repository, type EntityManager } from 'typeorm';
import { LinkEntity } from './link.entity';

export type LinkGrant = Pick<LinkEntity, 'purpose' | 'subject'>;

@Injectable()
export class LinkRepository {
  constructor(@InjectRepository(LinkEntity) private readonly links: Repository<LinkEntity>) {}

  async create(manager: EntityManager, link: Omit<LinkEntity, 'expiresAt'>, days: number): Promise<void> {
    await manager.query(
      `INSERT INTO link (digest, purpose, subject, expires_at) VALUES ($1, $2, $3, now() + $4 * interval '1 day')`,
      [link.digest, link.purpose, link.subject, days],
    );
  }

  /**
   * Locks the row, so that two requests cannot both use one link.
   * It reads a raw row because `getOne` refuses a lock outside a transaction.
   */
  findUnexpired(digest: string, manager = this.links.manager): Promise<LinkGrant | undefined> {
    return manager
      .withRepository(this.links)
      .createQueryBuilder('link')
      .select(['purpose', 'subject'])
      .where({ digest })
      .andWhere('link.expiresAt > now()')
      .setLock('pessimistic_write')
      .getRawOne();
  }

  async countSubjects(purpose: string, subjects: string[]): Promise<number> {
    const [{ count }] = await this.links.query<[{ count: number }]>(
      `SELECT count(DISTINCT subject)::integer FROM link
       WHERE purpose = $1 AND subject = ANY ($2) AND expires_at > now()`,
      [purpose, subjects],
    );
    return count;
  }

  /** Also clears away the expired links of every subject. */
  async removeBySubject(manager: EntityManager, subject: string): Promise<void> {
    await manager.withRepository(this.links).delete([{ subject }, { expiresAt: isPast() }]);
  }
}
