import type { MergeableKind } from '@metroon/model';
import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import { pairKey } from './likely-pairs';

@Injectable()
export class DuplicateRepository {
  constructor(private readonly dataSource: DataSource) {}

  async versions(kind: MergeableKind): Promise<Map<string, number>> {
    const rows = await this.dataSource.query<{ id: string; version: number }[]>(
      `SELECT id, version FROM ${kind} WHERE NOT removed`,
    );
    return new Map(rows.map(({ id, version }) => [id, version]));
  }

  async distinctPairKeys(): Promise<Set<string>> {
    const rows = await this.dataSource.query<{ ids: string[] }[]>(
      'SELECT ARRAY[first_id, second_id] AS ids FROM distinct_pair',
    );
    return new Set(rows.map(({ ids }) => pairKey(ids)));
  }

  async addDistinctPair(ids: [string, string]): Promise<void> {
    await this.dataSource.query(
      'INSERT INTO distinct_pair VALUES ($1, $2) ON CONFLICT DO NOTHING',
      ids.toSorted(),
    );
  }
}
