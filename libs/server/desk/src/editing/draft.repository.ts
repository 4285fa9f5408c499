import type { Draft } from '@metroon/model';
import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Repository } from 'typeorm';
import { DraftEntity } from './draft.entity';

@Injectable()
export class DraftRepository {
  constructor(@InjectRepository(DraftEntity) private readonly drafts: Repository<DraftEntity>) {}

  async get<Content>(
    accountId: string,
    recordId: string,
    manager = this.drafts.manager,
  ): Promise<Draft<Content> | null> {
    const draft = await manager.withRepository(this.drafts).findOneBy({ accountId, recordId });
    return draft && (draft.content as Draft<Content>);
  }

  /** One person's drafts, by the id of the record or the key of the place. */
  async getAll(accountId: string): Promise<Map<string, Draft<object>>> {
    const drafts = await this.drafts.findBy({ accountId });
    return new Map(drafts.map(({ recordId, content }) => [recordId, content]));
  }

  async put(
    accountId: string,
    recordId: string,
    content: Draft,
    manager = this.drafts.manager,
  ): Promise<void> {
    await manager
      .withRepository(this.drafts)
      .upsert({ accountId, recordId, content }, ['accountId', 'recordId']);
  }

  async remove(accountId: string, recordId: string, manager = this.drafts.manager): Promise<void> {
    await manager.withRepository(this.drafts).delete({ accountId, recordId });
  }
}
