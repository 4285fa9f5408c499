import type { Delivery } from '@metroon/model';
import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { randomUUID } from 'node:crypto';
import { Repository, type EntityManager } from 'typeorm';
import { DeliveryEntity } from './delivery.entity';

type DeliveryRow = Omit<Delivery, 'queuedAt'> & Pick<DeliveryEntity, 'aboutId' | 'queuedAt'>;

@Injectable()
export class DeliveryRepository {
  constructor(@InjectRepository(DeliveryEntity) private readonly deliveries: Repository<DeliveryEntity>) {}

  async create(manager: EntityManager, aboutId: string, recipient: string): Promise<string> {
    const id = randomUUID();
    await manager.withRepository(this.deliveries).insert({ id, aboutId, recipient });
    return id;
  }

  async markSent(id: string): Promise<void> {
    await this.deliveries.update({ id }, { sentAt: () => 'now()' });
  }

  /** By what they are about, the latest first. An unsent mail whose job was discarded counts as failed. */
  async findAbout(ids: string[], manager = this.deliveries.manager): Promise<Map<string, Delivery[]>> {
    const rows = await manager.query<DeliveryRow[]>(
      `SELECT about_id AS "aboutId", recipient, queued_at AS "queuedAt", error, CASE
         WHEN sent_at IS NOT NULL THEN 'sent'
         WHEN job.id IS NOT NULL AND failed_at IS NULL THEN 'waiting'
         ELSE 'failed' END AS state
       FROM delivery LEFT JOIN job ON name = 'mail' AND payload->>'deliveryId' = delivery.id
       WHERE about_id = ANY ($1) ORDER BY queued_at DESC, recipient`,
      [ids],
    );
    const found = new Map<string, Delivery[]>();
    for (const { aboutId, queuedAt, ...row } of rows)
      found.set(aboutId, [...(found.get(aboutId) ?? []), { ...row, queuedAt: queuedAt.toISOString() }]);
    return found;
  }

  /** Call it before mailing anew. Failed jobs go too, so that retrying them cannot send the same thing twice. */
  async removeAbout(manager: EntityManager, ids: string[]): Promise<void> {
    await manager.query(
      `WITH removed AS (DELETE FROM delivery WHERE about_id = ANY ($1) RETURNING id)
       DELETE FROM job USING removed
       WHERE name = 'mail' AND failed_at IS NOT NULL AND payload->>'deliveryId' = removed.id`,
      [ids],
    );
  }
}
