import { distinct, headingOf, type Authority, type EntityType, type PublicAuthority } from '@metroon/model';
import { inBatches, PublicReads, SqlParameters } from '@metroon/platform';
import { Injectable } from '@nestjs/common';
import type { EntityManager } from 'typeorm';
import { relationKeys, targetKeys } from '../authorities/authority-keys';
import type { Rank } from '../paging/cursor';
import { Ranking, type PageRequest } from '../paging/ranking';
import { sortNames } from '../paging/sort-names';
import { publicAuthority } from '../privacy/public-authority';
import type { Published } from '../records/published';
import type { Revision } from '../records/record.repository';
import { authorityEntry } from '../search-entries/authority-entry';
import { SearchEntryRepository } from '../search-entries/search-entry.repository';

export type PublishedAuthority = Published<PublicAuthority>;

const COLUMNS = 'id, version, record, sample, created_at AS "createdAt", revised_at AS "revisedAt"';

function rowOf({ id, version, sample, record }: Revision<PublicAuthority>): object {
  return {
    id,
    version,
    sample,
    record,
    ...sortNames(headingOf(record)),
    entity_type: record.entityType,
    keys: targetKeys(record),
    related_keys: distinct(
      record.relations.flatMap((relation) => relationKeys(relation, record)),
      String,
    ),
  };
}

@Injectable()
export class PublishedAuthorityRepository {
  constructor(
    private readonly reads: PublicReads,
    private readonly ranking: Ranking,
    private readonly entries: SearchEntryRepository,
  ) {}

  async getMany(ids: string[]): Promise<Map<string, PublishedAuthority>> {
    const found = ids.length > 0 ? await this.where('id = ANY ($1)', [ids]) : [];
    return new Map(found.map((authority) => [authority.id, authority]));
  }

  /** The records with any of some keys, and those whose relations name any of some others. */
  findByKeys(keys: string[], relatedKeys: string[] = []): Promise<PublishedAuthority[]> {
    return this.where('keys && $1 OR related_keys && $2 ORDER BY name, id', [keys, relatedKeys]);
  }

  pageByName(entityType: EntityType | undefined, request: PageRequest): Promise<Rank[]> {
    const sql = new SqlParameters();
    const where = entityType ? `a.entity_type = ${sql.add(entityType, 'text')}` : 'true';
    return this.ranking.page(sql, { table: 'published_authority', alias: 'a', key: '0', where }, request);
  }

  async put(manager: EntityManager, revisions: Revision<Authority>[]): Promise<void> {
    const shown = revisions.map((revision) => ({ ...revision, record: publicAuthority(revision.record) }));
    for (const batch of inBatches(shown)) {
      await this.delete(
        manager,
        batch.map(({ id }) => id),
      );
      await manager.query(
        `INSERT INTO published_authority
           (id, version, record, sample, name, names, entity_type, keys, related_keys, created_at, revised_at)
         SELECT id, given.version, given.record, given.sample, name, names, entity_type, keys, related_keys,
                first_published_at, nullif(now(), first_published_at)
         FROM jsonb_populate_recordset(NULL::published_authority, $1) AS given,
              LATERAL (SELECT first_published_at FROM authority WHERE id = given.id LIMIT 1) AS stored`,
        [JSON.stringify(batch.map(rowOf))],
      );
      await this.entries.put(manager, batch.map(authorityEntry));
    }
  }

  async remove(manager: EntityManager, ids: string[]): Promise<void> {
    await this.delete(manager, ids);
    await this.entries.withdraw(manager, ids);
  }

  private async delete(manager: EntityManager, ids: string[]): Promise<void> {
    if (ids.length > 0) await manager.query('DELETE FROM published_authority WHERE id = ANY ($1)', [ids]);
  }

  private where(condition: string, values: unknown[]): Promise<PublishedAuthority[]> {
    return this.reads.query(`SELECT ${COLUMNS} FROM published_authority WHERE ${condition}`, values);
  }
}
