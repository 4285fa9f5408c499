import type { HarvestRunView } from '@metroon/model';
import { Injectable } from '@nestjs/common';
import { DataSource, type EntityManager } from 'typeorm';
import type { Progress } from './progress';

export interface HarvestRun extends Pick<HarvestRunView, 'id' | 'state'> {
  sourceId: string;
  startedAt: Date;
  progress: Progress;
}

const RUNS_KEPT = 10;
const COLUMNS = 'id, source_id AS "sourceId", started_at AS "startedAt", state, progress';

@Injectable()
export class HarvestRunRepository {
  constructor(private readonly dataSource: DataSource) {}

  /** Resolves to nothing if the source has a run already. */
  async create(manager: EntityManager, sourceId: string, progress: Progress): Promise<number | undefined> {
    const [run] = await manager.query<{ id: number }[]>(
      'INSERT INTO harvest_run (source_id, progress) VALUES ($1, $2) ON CONFLICT DO NOTHING RETURNING id',
      [sourceId, JSON.stringify(progress)],
    );
    await manager.query(
      'DELETE FROM harvest_run WHERE id IN (SELECT id FROM harvest_run WHERE source_id = $1 ORDER BY id DESC OFFSET $2)',
      [sourceId, RUNS_KEPT],
    );
    return run?.id;
  }

  async getRunning(id: number): Promise<HarvestRun | undefined> {
    const query = `SELECT ${COLUMNS} FROM harvest_run WHERE id = $1 AND state = 'running'`;
    return (await this.dataSource.query<HarvestRun[]>(query, [id]))[0];
  }

  getLatest(sourceId: string, limit = RUNS_KEPT): Promise<HarvestRun[]> {
    return this.dataSource.query(
      `SELECT ${COLUMNS} FROM harvest_run WHERE source_id = $1 ORDER BY id DESC LIMIT $2`,
      [sourceId, limit],
    );
  }

  /** Resolves to false, with nothing stored, if the run was stopped meanwhile. */
  async update({ id, state, progress }: HarvestRun, manager = this.dataSource.manager): Promise<boolean> {
    const [, updated] = await manager.query<[unknown, number]>(
      `UPDATE harvest_run SET state = $2, progress = $3 WHERE id = $1 AND state = 'running'`,
      [id, state, JSON.stringify(progress)],
    );
    return updated > 0;
  }

  async stop(manager: EntityManager, sourceId: string): Promise<void> {
    await manager.query(
      `UPDATE harvest_run SET state = 'stopped' WHERE source_id = $1 AND state = 'running'`,
      [sourceId],
    );
  }
}
