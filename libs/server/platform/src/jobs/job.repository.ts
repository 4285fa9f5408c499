import { Injectable } from '@nestjs/common';
import { DataSource, type EntityManager } from 'typeorm';

export interface Job {
  id: string;
  name: string;
  payload: unknown;
  attempts: number;
}

@Injectable()
export class JobRepository {
  constructor(private readonly dataSource: DataSource) {}

  async create(manager: EntityManager, name: string, payload: object): Promise<void> {
    await manager.query('INSERT INTO job (name, payload) VALUES ($1, $2)', [name, JSON.stringify(payload)]);
  }

  /** Takes the job that is due first, and hides it from other processes for some seconds. */
  async claim(name: string, seconds: number): Promise<Job | undefined> {
    const [[job]] = await this.dataSource.query<[Job[], number]>(
      `UPDATE job SET attempts = attempts + 1, run_at = now() + $2 * interval '1 second'
       WHERE id = (SELECT id FROM job WHERE name = $1 AND run_at <= now() ORDER BY run_at, id LIMIT 1 FOR UPDATE SKIP LOCKED)
       RETURNING id, name, payload, attempts`,
      [name, seconds],
    );
    return job;
  }

  count(): Promise<{ name: string; all: number; retried: number }[]> {
    return this.dataSource.query(
      'SELECT name, count(*)::integer AS all, count(*) FILTER (WHERE attempts > 1)::integer AS retried FROM job GROUP BY name',
    );
  }

  async postpone({ id }: Job, seconds: number): Promise<void> {
    await this.dataSource.query(`UPDATE job SET run_at = now() + $2 * interval '1 second' WHERE id = $1`, [
      id,
      seconds,
    ]);
  }

  async restart({ id }: Job, seconds: number): Promise<void> {
    await this.dataSource.query(
      `UPDATE job SET attempts = 0, run_at = now() + $2 * interval '1 second' WHERE id = $1`,
      [id, seconds],
    );
  }

  async remove({ id }: Job): Promise<void> {
    await this.dataSource.query('DELETE FROM job WHERE id = $1', [id]);
  }
}
