import type { PublicInstitution } from '@metroon/model';
import { inBatches } from '@metroon/platform';
import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Repository, type EntityManager } from 'typeorm';
import { ReminderEntity } from './reminder.entity';

export interface Remindable {
  id: string;
  record: PublicInstitution;
}

@Injectable()
export class ReminderRepository {
  constructor(@InjectRepository(ReminderEntity) private readonly reminders: Repository<ReminderEntity>) {}

  /** The published ones, without samples and those that were mailed within some days. */
  async findRemindableIds(ids: string[], days: number, manager = this.reminders.manager): Promise<string[]> {
    const rows = await manager.query<{ id: string }[]>(
      `SELECT id FROM published_institution
       WHERE id = ANY ($1) AND NOT sample AND NOT EXISTS (
         SELECT FROM reminder WHERE institution_id = id AND mailed_at > now() - make_interval(days => $2)
       ) ORDER BY id`,
      [ids, days],
    );
    return rows.map(({ id }) => id);
  }

  /** The same institutions, each with its published record. */
  async *findRemindable(ids: string[], days: number, manager: EntityManager): AsyncGenerator<Remindable> {
    for (const batch of inBatches(await this.findRemindableIds(ids, days, manager)))
      yield* await manager.query<Remindable[]>(
        'SELECT id, record FROM published_institution WHERE id = ANY ($1) ORDER BY id',
        [batch],
      );
  }

  async noteMailed(manager: EntityManager, ids: string[]): Promise<void> {
    for (const batch of inBatches(ids)) {
      const reminders = batch.map((institutionId) => ({ institutionId, mailedAt: () => 'now()' }));
      await manager.withRepository(this.reminders).upsert(reminders, ['institutionId']);
    }
  }
}
