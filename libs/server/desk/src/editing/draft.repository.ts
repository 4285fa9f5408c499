import type { Draft } from '@metroon/model';
import { LOCKS, matchKey } from '@metroon/platform';
import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Repository } from 'typeorm';
import { DraftEntity } from './draft.entity';

/** The tag is a digest of the content, so it also changes when a merge of records rewrites the row. */
const tagged = <Content>(content: Draft<Content>): Draft<Content> => ({ ...content, tag: matchKey(content) });

@Injectable()
export class DraftRepository {
  constructor(@InjectRepository(DraftEntity) private readonly drafts: Repository<DraftEntity>) {}

  async get<Content = Draft['record']>(
    accountId: string,
    recordId: string,
    manager = this.drafts.manager,
  ): Promise<Draft<Content> | null> {
    const draft = await manager.withRepository(this.drafts).findOneBy({ accountId, recordId });
    return draft && tagged(draft.content as Draft<Content>);
  }

  /** One person's drafts, by the id of the record or the key of the place. */
  async getAll(accountId: string): Promise<Map<string, Draft<object>>> {
    const drafts = await this.drafts.findBy({ accountId });
    return new Map(drafts.map(({ recordId, content }) => [recordId, content]));
  }

  /**
   * Replaces a draft with what `change` makes of it, while no other request can write it. Null deletes it.
   * Resolves to the draft as it then is.
   */
  change(
    accountId: string,
    recordId: string,
    change: (stored: Draft | null) => Draft | null,
    manager = this.drafts.manager,
  ): Promise<Draft | null> {
    return manager.transaction(async (transaction) => {
      // A row lock would not do, because there may be no row yet.
      await transaction.query('SELECT pg_advisory_xact_lock($1, hashtext($2))', [
        LOCKS.draft,
        accountId + recordId,
      ]);
      const stored = await this.get(accountId, recordId, transaction);
      const content = change(stored);
      if (content === stored) return stored;
      const drafts = transaction.withRepository(this.drafts);
      if (content) await drafts.upsert({ accountId, recordId, content }, ['accountId', 'recordId']);
      else await drafts.delete({ accountId, recordId });
      return this.get(accountId, recordId, transaction);
    });
  }
}
