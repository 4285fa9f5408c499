import { PublicReads } from '@metroon/platform';
import { Injectable } from '@nestjs/common';
import { Any, type EntityManager } from 'typeorm';
import type { IndexEntry } from '../institutions/index-entry';
import type { SearchEntry } from '../search-entries/search-entry';
import { PublishedInstitutionEntity } from './published-institution.entity';

export interface Publication {
  shown: Pick<PublishedInstitutionEntity, 'id' | 'version' | 'sample' | 'record'>;
  listed: IndexEntry;
  searched: SearchEntry;
}

@Injectable()
export class PublishedInstitutionRepository {
  constructor(private readonly reads: PublicReads) {}

  /** In the order of `ids`. */
  async getMany(ids: string[]): Promise<Map<string, PublishedInstitutionEntity>> {
    if (ids.length === 0) return new Map();
    const found = await this.reads.query<PublishedInstitutionEntity[]>(
      `SELECT id, version, record, sample, created_at AS "createdAt", revised_at AS "revisedAt"
       FROM published_institution WHERE id = ANY ($1)`,
      [ids],
    );
    const byId = new Map(found.map((entity) => [entity.id, entity]));
    return new Map(ids.flatMap((id) => byId.get(id) ?? []).map((entity) => [entity.id, entity]));
  }

  /** The ids of the records that state a relation to this one. */
  async findRelatedTo(id: string): Promise<string[]> {
    const rows = await this.reads.query<{ id: string }[]>(
      'SELECT id FROM institution_index WHERE related_ids @> ARRAY[$1::text] ORDER BY name, id',
      [id],
    );
    return rows.map((row) => row.id);
  }

  async hasSample(): Promise<boolean> {
    return (await this.reads.query('SELECT FROM published_institution WHERE sample LIMIT 1')).length > 0;
  }

  async put(manager: EntityManager, publications: Publication[]): Promise<void> {
    const records = publications.map(({ shown }) => shown);
    await this.remove(
      manager,
      records.map(({ id }) => id),
    );
    await manager.query(
      `INSERT INTO published_institution (id, version, record, sample, created_at, revised_at)
       SELECT id, given.version, given.record, given.sample, first_published_at, nullif(now(), first_published_at)
       FROM jsonb_to_recordset($1) AS given (id text, version integer, record jsonb, sample boolean),
            LATERAL (SELECT first_published_at FROM institution WHERE id = given.id LIMIT 1) AS stored`,
      [JSON.stringify(records)],
    );
    await manager.query(
      `INSERT INTO institution_index (id, name, countries, related_ids)
       SELECT id, name, countries, related_ids FROM jsonb_populate_recordset(NULL::institution_index, $1)`,
      [JSON.stringify(publications.map(({ listed }) => listed))],
    );
  }

  async remove(manager: EntityManager, ids: string[]): Promise<void> {
    await manager.delete(PublishedInstitutionEntity, { id: Any(ids) });
  }

  /** Run after many changes: it updates the planner's statistics, and merges the pending entries of the GIN indexes. */
  async tidy(manager: EntityManager): Promise<void> {
    await manager.query(
      'VACUUM (ANALYZE) published_institution, institution_index, search_entry, record_key, description, published_description, published_authority',
    );
  }
}
