import type { PublicInstitution } from '@metroon/model';
import { Injectable } from '@nestjs/common';
import { DataSource, type EntityManager } from 'typeorm';

export interface Remindable {
  id: string;
  record: PublicInstitution;
}

@Injectable()
export class ReminderRepository {
  constructor(private readonly dataSource: DataSource) {}

  /** As the public sees them, without samples and those that were mailed within some days. */
  async findRemindable(
    ids: string[],
    days: number,
    manager = this.dataSource.manager,
  ): Promise<Remindable[]> {
    return manager.query(
      `SELECT id, record FROM published_institution
       WHERE id = ANY ($1) AND NOT sample AND NOT EXISTS (
         SELECT FROM reminder WHERE institution_id = id AND mailed_at > now() - make_interval(days => $2)
       ) ORDER BY id`,
      [ids, days],
    );
  }

  async noteMailed(manager: EntityManager, ids: string[]): Promise<void> {
    await manager.query(
      `INSERT INTO reminder SELECT unnest($1::text[]), now()
       ON CONFLICT (institution_id) DO UPDATE SET mailed_at = excluded.mailed_at`,
      [ids],
    );
  }
}
