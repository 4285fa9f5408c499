import type { MergeableKind, RecordContent, RecordKind } from '@metroon/model';
import { STORED_COLUMNS, type Stored } from '@metroon/store';
import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Repository, type EntityManager } from 'typeorm';
import { MergeEntity, type MovedAccount } from './merge.entity';

/** A record just before a merge and just after it. */
export interface Rewritten {
  kind: RecordKind;
  id: string;
  before: RecordContent[RecordKind];
  after: RecordContent[RecordKind];
  wasPublished: boolean;
}

const keyOrigin = (mergedId: string): string => `merge ${mergedId}`;

@Injectable()
export class MergeRepository {
  constructor(@InjectRepository(MergeEntity) private readonly merges: Repository<MergeEntity>) {}

  /** The latest first. A merge is left out once its merged record has been restored from its history. */
  list(kind: MergeableKind): Promise<MergeEntity[]> {
    return this.merges
      .createQueryBuilder('merge')
      .where(`merge.mergedId IN (SELECT id FROM ${kind} WHERE removed)`)
      .orderBy('merge.id', 'DESC')
      .getMany();
  }

  async get(manager: EntityManager, id: number): Promise<MergeEntity | undefined> {
    return (await manager.withRepository(this.merges).findOneBy({ id })) ?? undefined;
  }

  async add(manager: EntityManager, merge: Omit<MergeEntity, 'id' | 'createdAt'>): Promise<MergeEntity> {
    const merges = manager.withRepository(this.merges);
    await merges.delete({ mergedId: merge.mergedId });
    return merges.save(merges.create(merge));
  }

  async remove(manager: EntityManager, { id, keptId, mergedId }: MergeEntity): Promise<void> {
    await manager.withRepository(this.merges).delete({ id });
    await manager.query('DELETE FROM record_key WHERE record_id = $1 AND origin = $2', [
      keptId,
      keyOrigin(mergedId),
    ]);
  }

  /** Lets imports find the kept record by the other's keys: those of one origin and of earlier merges, or all. */
  async lendKeys(
    manager: EntityManager,
    { keptId, mergedId }: MergeEntity,
    origin: string | null,
  ): Promise<void> {
    await manager.query(
      `INSERT INTO record_key (key, record_id, origin) SELECT key, $1, $3 FROM record_key
       WHERE record_id = $2 AND ($4::text IS NULL OR origin = $4 OR origin LIKE 'merge %') ON CONFLICT DO NOTHING`,
      [keptId, mergedId, keyOrigin(mergedId), origin],
    );
  }

  rewrittenBy(manager: EntityManager, { effects }: MergeEntity): Promise<Rewritten[]> {
    return manager.query(
      `SELECT later.record_kind AS kind, id, earlier.record AS before, later.record AS after, earlier.action = 'publish' AS "wasPublished"
       FROM jsonb_to_recordset($1) AS given (id text, version integer)
       JOIN revision later ON later.record_id = id AND later.version = given.version
       JOIN revision earlier ON earlier.record_id = id AND earlier.version = given.version - 1`,
      [JSON.stringify(effects.revisions)],
    );
  }

  /** The records that contain any of some fragments. */
  findContaining<Kind extends RecordKind>(
    manager: EntityManager,
    kind: Kind,
    fragments: object[],
  ): Promise<Stored<RecordContent[Kind]>[]> {
    return manager.query(
      `SELECT ${STORED_COLUMNS} FROM ${kind} WHERE NOT removed AND record @> ANY ($1::jsonb[])`,
      [fragments.map((fragment) => JSON.stringify(fragment))],
    );
  }

  /** Those of some trees that the public sees, each with whether it has unpublished changes. */
  async publicTrees(
    manager: EntityManager,
    rootIds: string[],
  ): Promise<Map<string, { name: string; hasDrafts: boolean }>> {
    const rows = await manager.query<{ id: string; name: string; hasDrafts: boolean }[]>(
      `SELECT id, name, EXISTS (
         SELECT FROM description unit LEFT JOIN published_description shown USING (id)
         WHERE unit.root_id = top.id AND unit.version IS DISTINCT FROM shown.version
           AND NOT unit.removed AND unit.version IS DISTINCT FROM unit.published_version
       ) AS "hasDrafts" FROM published_description top WHERE id = ANY ($1)`,
      [rootIds],
    );
    return new Map(rows.map(({ id, ...tree }) => [id, tree]));
  }

  async moveAccounts(manager: EntityManager, mergedId: string, keptId: string): Promise<MovedAccount[]> {
    const moved = await manager.query<MovedAccount[]>(
      'SELECT id, $2 = ANY (institution_ids) AS had FROM account WHERE $1 = ANY (institution_ids)',
      [mergedId, keptId],
    );
    await manager.query(
      `UPDATE account SET institution_ids = array_replace(array_remove(institution_ids, $2), $1, $2)
       WHERE $1 = ANY (institution_ids)`,
      [mergedId, keptId],
    );
    return moved;
  }

  /** Gives the merged institution back to its accounts, except to those that have since lost the kept one. */
  async returnAccounts(manager: EntityManager, { keptId, mergedId, effects }: MergeEntity): Promise<void> {
    await manager.query(
      `UPDATE account SET institution_ids =
         CASE WHEN had THEN array_append(institution_ids, $1) ELSE array_replace(institution_ids, $2, $1) END
       FROM jsonb_to_recordset($3) AS moved (id text, had boolean)
       WHERE account.id = moved.id AND $2 = ANY (institution_ids)`,
      [mergedId, keptId, JSON.stringify(effects.accounts)],
    );
  }
}
