import { CREATOR_IN_SCOPE, grantValues, IN_SCOPE } from '@metroon/desk';
import type { Grant, MergeableKind } from '@metroon/model';
import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { DataSource, Repository } from 'typeorm';
import { DistinctPairEntity } from './distinct-pair.entity';
import type { LikelyPair } from './likely-pairs';

const OVERSEEN = {
  institution: `SELECT id, sample FROM roster WHERE ${IN_SCOPE} AND NOT removed`,
  authority: `SELECT id, sample FROM authority WHERE ${CREATOR_IN_SCOPE} AND NOT removed`,
};

@Injectable()
export class DuplicateRepository {
  constructor(
    @InjectRepository(DistinctPairEntity) private readonly distinctPairs: Repository<DistinctPairEntity>,
    private readonly dataSource: DataSource,
  ) {}

  /** The likely pairs within a grant that nobody has marked as distinct. Those with the most signs come first. */
  async findLikely(
    grant: Grant,
    kind: MergeableKind,
    cursor: number,
    limit: number,
  ): Promise<{ total: number; pairs: LikelyPair[] }> {
    const overseen = OVERSEEN[kind];
    const open = `FROM likely_pair JOIN (${overseen}) a ON a.id = first_id JOIN (${overseen}) b ON b.id = second_id
      WHERE a.sample = b.sample AND NOT EXISTS (SELECT FROM distinct_pair WHERE (first_id, second_id) = (a.id, b.id))`;
    const [{ total }] = await this.dataSource.query<[{ total: number }]>(
      `SELECT count(*)::integer AS total ${open}`,
      grantValues(grant),
    );
    const pairs = await this.dataSource.query<LikelyPair[]>(
      `SELECT ARRAY[a.id, b.id] AS ids, signs ${open} ORDER BY cardinality(signs) DESC, a.id, b.id OFFSET $5 LIMIT $6`,
      [...grantValues(grant), cursor, limit],
    );
    return { total, pairs };
  }

  /** The pairs within a grant that are marked as distinct, the latest first. */
  findDistinct(grant: Grant, kind: MergeableKind): Promise<Pick<LikelyPair, 'ids'>[]> {
    return this.dataSource.query(
      `SELECT ARRAY[a.id, b.id] AS ids FROM distinct_pair
       JOIN (${OVERSEEN[kind]}) a ON a.id = first_id JOIN (${OVERSEEN[kind]}) b ON b.id = second_id
       ORDER BY created_at DESC, a.id, b.id`,
      grantValues(grant),
    );
  }

  async removeDistinctPair(ids: [string, string]): Promise<void> {
    const [firstId, secondId] = ids.toSorted();
    await this.distinctPairs.delete({ firstId, secondId });
  }

  async addDistinctPair(ids: [string, string]): Promise<void> {
    const [firstId, secondId] = ids.toSorted();
    await this.distinctPairs.createQueryBuilder().insert().values({ firstId, secondId }).orIgnore().execute();
  }
}
