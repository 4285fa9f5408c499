import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Repository, type EntityManager, type SelectQueryBuilder } from 'typeorm';
import { SourceEntity } from './source.entity';

const NEXT_RUN = `now() + CASE settings->>'schedule'
  WHEN 'hourly' THEN interval '1 hour' WHEN 'daily' THEN interval '1 day' WHEN 'weekly' THEN interval '7 days' END`;

@Injectable()
export class SourceRepository {
  constructor(@InjectRepository(SourceEntity) private readonly sources: Repository<SourceEntity>) {}

  async get(id: string, manager = this.sources.manager): Promise<SourceEntity | undefined> {
    return (await this.selectWithApiKey(manager).andWhere({ id }).getOne()) ?? undefined;
  }

  getAll(): Promise<SourceEntity[]> {
    return this.selectWithApiKey(this.sources.manager)
      .orderBy(`(source.settings ->> 'name') COLLATE "und-x-icu"`)
      .addOrderBy('source.id')
      .getMany();
  }

  /** `upsert` would also write the id, and so wait for the transaction of a record that is being harvested. */
  async put(
    manager: EntityManager,
    { id, accountId, apiKey, settings }: Pick<SourceEntity, 'id' | 'accountId' | 'apiKey' | 'settings'>,
  ): Promise<void> {
    const sources = manager.withRepository(this.sources);
    await sources
      .createQueryBuilder()
      .insert()
      .values({ id, accountId, apiKey, settings })
      .orUpdate(['account_id', 'api_key', 'settings'], ['id'])
      .execute();
    await sources.update({ id }, { nextRunAt: () => NEXT_RUN });
  }

  /** The row stays, because the records that came from the source still show its name. */
  async remove(manager: EntityManager, id: string): Promise<void> {
    await manager
      .withRepository(this.sources)
      .update({ id }, { removed: true, apiKey: null, nextRunAt: null });
  }

  /** Does nothing if someone has changed the key meanwhile. */
  async replaceApiKey(id: string, before: string, apiKey: string): Promise<void> {
    await this.sources.update({ id, apiKey: before }, { apiKey });
  }

  /** The one that was harvested last comes first. */
  getRemoved(): Promise<SourceEntity[]> {
    return this.sources
      .createQueryBuilder('source')
      .where({ removed: true })
      .orderBy(
        '(SELECT max(run.id) FROM harvest_run run WHERE run.source_id = source.id)',
        'DESC',
        'NULLS LAST',
      )
      .getMany();
  }

  async putMarks(manager: EntityManager, id: string, marks: SourceEntity['marks']): Promise<void> {
    await manager.withRepository(this.sources).update({ id }, { marks });
  }

  /** Schedules the next run of the sources that are due, and resolves to their ids. Only one process gets each. */
  async takeDue(manager: EntityManager): Promise<string[]> {
    const updated = await manager
      .withRepository(this.sources)
      .createQueryBuilder()
      .update()
      .set({ nextRunAt: () => NEXT_RUN })
      .where('next_run_at <= now()')
      .returning('id')
      .execute();
    return (updated.raw as { id: string }[]).map(({ id }) => id);
  }

  private selectWithApiKey(manager: EntityManager): SelectQueryBuilder<SourceEntity> {
    return manager
      .withRepository(this.sources)
      .createQueryBuilder('source')
      .addSelect('source.apiKey')
      .where({ removed: false });
  }
}
