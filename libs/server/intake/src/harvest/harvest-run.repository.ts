import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Any, Repository, type EntityManager } from 'typeorm';
import { HarvestRunEntity } from './harvest-run.entity';
import type { Progress } from './progress';

const RUNS_KEPT = 10;

@Injectable()
export class HarvestRunRepository {
  constructor(@InjectRepository(HarvestRunEntity) private readonly runs: Repository<HarvestRunEntity>) {}

  /** Resolves to nothing if the source has a running one already. Only the source's latest runs are kept. */
  async create(manager: EntityManager, sourceId: string, progress: Progress): Promise<number | undefined> {
    const runs = manager.withRepository(this.runs);
    const inserted = await runs
      .createQueryBuilder()
      .insert()
      .values({ sourceId, progress })
      .orIgnore()
      .execute();
    const old = await runs.find({
      select: { id: true },
      where: { sourceId },
      order: { id: 'DESC' },
      skip: RUNS_KEPT,
    });
    await runs.delete({ id: Any(old.map(({ id }) => id)) });
    return (inserted.raw as { id: number }[])[0]?.id;
  }

  async getRunning(id: number): Promise<HarvestRunEntity | undefined> {
    return (await this.runs.findOneBy({ id, state: 'running' })) ?? undefined;
  }

  getLatest(sourceId: string, limit = RUNS_KEPT): Promise<HarvestRunEntity[]> {
    return this.runs.find({ where: { sourceId }, order: { id: 'DESC' }, take: limit });
  }

  /** Resolves to false, with nothing stored, if the run was stopped meanwhile. */
  async update({ id, state, progress }: HarvestRunEntity, manager = this.runs.manager): Promise<boolean> {
    const { affected } = await manager
      .withRepository(this.runs)
      .update({ id, state: 'running' }, { state, progress });
    return affected === 1;
  }

  async stop(manager: EntityManager, sourceId: string): Promise<void> {
    await manager.withRepository(this.runs).update({ sourceId, state: 'running' }, { state: 'stopped' });
  }
}
