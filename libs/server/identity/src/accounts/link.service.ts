import { digestOf, HttpProblem, newSecret } from '@metroon/platform';
import { Injectable } from '@nestjs/common';
import { DataSource, type EntityManager } from 'typeorm';

/** What a link lets its holder do, and to which account or record. */
export interface LinkGrant {
  purpose: string;
  subject: string;
}

/** Links that expire and work once. */
@Injectable()
export class LinkService {
  constructor(private readonly dataSource: DataSource) {}

  async issue(manager: EntityManager, purpose: string, subject: string, days: number): Promise<string> {
    const token = newSecret();
    await manager.query(`INSERT INTO link VALUES ($1, $2, $3, now() + $4 * interval '1 day')`, [
      digestOf(token),
      purpose,
      subject,
      days,
    ]);
    return token;
  }

  /** Refuses a link that is unknown, spent or expired. */
  async find(token: string, manager = this.dataSource.manager): Promise<LinkGrant> {
    const [link] = await manager.query<LinkGrant[]>(
      'SELECT purpose, subject FROM link WHERE digest = $1 AND expires_at > now() FOR UPDATE',
      [digestOf(token)],
    );
    if (!link) throw new HttpProblem(410, 'linkSpent');
    return link;
  }

  /** The other links to the same subject end with it. */
  async spend(manager: EntityManager, token: string): Promise<LinkGrant> {
    const link = await this.find(token, manager);
    await this.revoke(manager, link.subject);
    return link;
  }

  async revoke(manager: EntityManager, subject: string): Promise<void> {
    await manager.query('DELETE FROM link WHERE subject = $1 OR expires_at < now()', [subject]);
  }
}
