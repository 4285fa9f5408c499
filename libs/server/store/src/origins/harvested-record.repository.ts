import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Any, IsNull, Not, Or, Repository, type EntityManager, type FindOptionsWhere } from 'typeorm';
import { HarvestedRecordEntity } from './harvested-record.entity';

/** The digest of a deletion. */
export const DELETED = 'deleted';

/** The records that a source has supplied, but did not list in a run. */
const unlisted = (
  sourceId: string,
  prefix: string,
  runId: number,
): FindOptionsWhere<HarvestedRecordEntity> => ({
  sourceId,
  prefix,
  deleted: false,
  listedInRun: Or(IsNull(), Not(runId)),
  digest: Or(IsNull(), Not(DELETED)),
});

@Injectable()
export class HarvestedRecordRepository {
  constructor(
    @InjectRepository(HarvestedRecordEntity) private readonly records: Repository<HarvestedRecordEntity>,
  ) {}

  async get(
    manager: EntityManager,
    sourceId: string,
    oaiId: string,
  ): Promise<HarvestedRecordEntity | undefined> {
    return (await manager.withRepository(this.records).findOneBy({ sourceId, oaiId })) ?? undefined;
  }

  /** The source's other live records that lead to the same record here, as translations of a finding aid do. */
  async getTwins(
    manager: EntityManager,
    { sourceId, oaiId, recordId }: HarvestedRecordEntity,
  ): Promise<HarvestedRecordEntity[]> {
    if (recordId === null) return [];
    return manager
      .withRepository(this.records)
      .findBy({ recordId, sourceId, oaiId: Not(oaiId), deleted: false });
  }

  async put(manager: EntityManager, record: HarvestedRecordEntity): Promise<void> {
    await manager.withRepository(this.records).upsert(record, ['sourceId', 'oaiId']);
  }

  /** The name of the source that supplies a record. */
  async getSourceName(recordId: string): Promise<string | undefined> {
    const [source] = await this.records.manager.query<{ name: string }[]>(
      `SELECT settings->>'name' AS name FROM harvested_record JOIN harvest_source ON id = source_id
       WHERE record_id = $1 AND NOT deleted ORDER BY removed, owned DESC, id LIMIT 1`,
      [recordId],
    );
    return source?.name;
  }

  async suppliesAll(manager: EntityManager, sourceId: string, recordIds: string[]): Promise<boolean> {
    const others = await manager.query<unknown[]>(
      `SELECT unnest($2::text[]) EXCEPT SELECT record_id FROM harvested_record WHERE record_id = ANY ($2) AND source_id = $1`,
      [sourceId, recordIds],
    );
    return others.length === 0;
  }

  /** The source's published institutions with a relation that is only a name. */
  async findUnlinked(manager: EntityManager, sourceId: string): Promise<string[]> {
    const rows = await manager.query<{ id: string }[]>(
      `SELECT DISTINCT id FROM harvested_record JOIN institution ON id = record_id
       WHERE source_id = $1 AND owned AND published_version = version AND record @? '$.relations[*] ? (!exists(@.institutionId))'`,
      [sourceId],
    );
    return rows.map(({ id }) => id);
  }

  /** Deleted records count, because they may be listed again. */
  hasAny(sourceId: string, prefix: string): Promise<boolean> {
    return this.records.existsBy({ sourceId, prefix });
  }

  async markListed(sourceId: string, oaiIds: string[], runId: number): Promise<void> {
    await this.records.update({ sourceId, oaiId: Any(oaiIds) }, { listedInRun: runId });
  }

  async findUnlisted(sourceId: string, prefix: string, runId: number, limit: number): Promise<string[]> {
    const records = await this.records.find({
      select: { sourceId: true, oaiId: true },
      where: unlisted(sourceId, prefix, runId),
      take: limit,
    });
    return records.map(({ oaiId }) => oaiId);
  }

  async countListing(
    sourceId: string,
    prefix: string,
    runId: number,
  ): Promise<{ listed: number; missing: number }> {
    return {
      listed: await this.records.countBy({ sourceId, prefix, listedInRun: runId }),
      missing: await this.records.countBy(unlisted(sourceId, prefix, runId)),
    };
  }

  /** Those of some identifiers whose deletion has been applied or waits for review. */
  async findDeleted(sourceId: string, oaiIds: string[]): Promise<string[]> {
    const records = await this.records.find({
      select: { sourceId: true, oaiId: true },
      where: { sourceId, oaiId: Any(oaiIds), digest: DELETED },
    });
    return records.map(({ oaiId }) => oaiId);
  }

  /**
   * Gives a source what a removed one knew of its records, and the right to remove those that it created. A
   * deletion that the source was refused for want of that right is forgotten, so that the run applies it.
   */
  async inherit(formerId: string, sourceId: string): Promise<void> {
    await this.records.manager.query(
      `INSERT INTO harvested_record AS own (source_id, oai_id, prefix, kind, record_id, owned, deleted, stated, sample)
       SELECT $2, oai_id, prefix, kind, record_id, owned, deleted, stated, sample
       FROM harvested_record WHERE source_id = $1 AND record_id IS NOT NULL
       ON CONFLICT (source_id, oai_id) DO UPDATE SET owned = true, deleted = excluded.deleted, digest = NULL
       WHERE excluded.owned AND NOT own.owned AND own.record_id = excluded.record_id AND own.sample = excluded.sample`,
      [formerId, sourceId],
    );
  }

  /** Each record is then imported again, even if the source sends the same. */
  async forgetDigests(manager: EntityManager, sourceId: string): Promise<void> {
    await manager.withRepository(this.records).update({ sourceId }, { digest: null });
  }

  /** Drops all that waits for review, and resolves to the ids of its proposals. */
  async releaseHeld(manager: EntityManager, sourceId: string): Promise<string[]> {
    const rows = await manager.query<{ id: string }[]>(
      `WITH released AS (UPDATE harvested_record SET proposal_id = NULL, held_xml = NULL WHERE source_id = $1 AND proposal_id IS NOT NULL)
       SELECT proposal_id AS id FROM harvested_record WHERE source_id = $1 AND proposal_id IS NOT NULL`,
      [sourceId],
    );
    return rows.map(({ id }) => id);
  }
}
