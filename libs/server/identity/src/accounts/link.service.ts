import { digestOf, HttpProblem, newSecret } from '@metroon/platform';
import { Injectable } from '@nestjs/common';
import type { EntityManager } from 'typeorm';
import { LinkRepository, type LinkGrant } from './link.repository';

/** Links that expire and work once. */
@Injectable()
export class LinkService {
  constructor(private readonly links: LinkRepository) {}

  async issue(manager: EntityManager, purpose: string, subject: string, days: number): Promise<string> {
    const token = newSecret();
    await this.links.create(manager, { digest: digestOf(token), purpose, subject }, days);
    return token;
  }

  /** Refuses a link that is unknown, spent or expired. */
  async find(token: string, manager?: EntityManager): Promise<LinkGrant> {
    const link = await this.links.findUnexpired(digestOf(token), manager);
    if (!link) throw new HttpProblem(410, 'linkSpent');
    return link;
  }

  /** Uses a link up, and revokes the other links to the same subject. */
  async spend(manager: EntityManager, token: string): Promise<LinkGrant> {
    const link = await this.find(token, manager);
    await this.revoke(manager, link.subject);
    return link;
  }

  /** How many of some subjects have a link that still works. */
  countSubjects(purpose: string, subjects: string[]): Promise<number> {
    return this.links.countSubjects(purpose, subjects);
  }

  async revoke(manager: EntityManager, subject: string): Promise<void> {
    await this.links.removeBySubject(manager, subject);
  }
}
