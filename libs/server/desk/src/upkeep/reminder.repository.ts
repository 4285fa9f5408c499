import type { PublicInstitution } from '@metroon/model';
import { inBatches } from '@metroon/platform';
import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Repository, type EntityManager } from 'typeorm';
import { ReminderEntity } from './reminder.entity';

interface Remindable {
  id: string;
  record: PublicInstitution;
}

@Injectable()
export class ReminderRepository {
  constructor(@InjectRepository(ReminderEntity) private readonly reminders: Repository<ReminderEntity>) {}

  /** The published ones, without samples. */
  async findRemindableIds(ids: string[], manager = this.reminders.manager): Promise<string[]> {
    const rows = await manager.query<{ id: string }[]>(
      'SELECT id FROM published_institution WHERE id = ANY ($1) AND NOT sample ORDER BY id',
      [ids],
    );
    return rows.map(({ id }) => id);
  }

  /** Those for which a reminder was queued within some days. */
  async findRemindedIds(ids: string[], days: number, manager = this.reminders.manager): Promise<string[]> {
    const rows = await manager.query<{ id: string }[]>(
      `SELECT institution_id AS id FROM reminder
       WHERE institution_id = ANY ($1) AND mailed_at > now() - make_interval(days => $2)`,
      [ids, days],
    );
    return rows.map(({ id }) => id);
  }

  async *getPublished(ids: string[], manager = this.reminders.manager): AsyncGenerator<Remindable> {
    for (const batch of inBatches(ids))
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
