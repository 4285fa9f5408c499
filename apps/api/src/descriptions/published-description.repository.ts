import type { PublicDescription } from '@metroon/model';
import { Injectable } from '@nestjs/common';
import { DataSource, type EntityManager } from 'typeorm';
import type { Published } from '../publishing/published';
import { inBatches } from '../records/record.repository';
import { SearchEntryRepository } from '../search/entries/search-entry.repository';
import { unitEntry } from '../search/entries/unit-entry';
import { publishedRow, type PublicUnit } from './public-tree';

export interface PublishedUnit extends Published<PublicDescription> {
  rank: number;
  childCount: number;
  localCode: string | null;
  holderId: string | null;
  firstAtHolder: boolean;
}

const COLUMNS = `id, version, record, sample, created_at AS "createdAt", revised_at AS "revisedAt", rank,
  child_count AS "childCount", local_code AS "localCode", holder_id AS "holderId", first_at_holder AS "firstAtHolder"`;

@Injectable()
export class PublishedDescriptionRepository {
  constructor(
    private readonly dataSource: DataSource,
    private readonly entries: SearchEntryRepository,
  ) {}

  /** In the order of `ids`. */
  async getMany(ids: string[]): Promise<PublishedUnit[]> {
    return ids.length > 0 ? this.select('WHERE id = ANY ($1) ORDER BY array_position($1, id)', [ids]) : [];
  }

  /** A unit and those above it, from the top down. */
  getWithAncestors(id: string): Promise<PublishedUnit[]> {
    return this.select(
      `WHERE id = ANY (ARRAY(
         WITH RECURSIVE line (id) AS (SELECT $1::text COLLATE "C" UNION SELECT parent_id FROM published_description JOIN line USING (id))
         SELECT id FROM line
       )) ORDER BY depth`,
      [id],
    );
  }

  getChildren(parentId: string, offset: number, limit: number): Promise<PublishedUnit[]> {
    return this.select('WHERE parent_id = $1 AND rank >= $2 ORDER BY rank LIMIT $3', [
      parentId,
      offset,
      limit,
    ]);
  }

  /** The highest units at a holder, by its own classification. Those outside it come last. */
  async getFonds(holderId: string, limit: number): Promise<{ total: number; units: PublishedUnit[] }> {
    const [{ total }] = await this.dataSource.query<[{ total: number }]>(
      'SELECT count(*)::integer AS total FROM published_description WHERE holder_id = $1 AND first_at_holder',
      [holderId],
    );
    const order = `(record->'classification'->'texts'->>(record->'classification'->>'original')) COLLATE "und-x-icu", name COLLATE "und-x-icu", id`;
    return {
      total,
      units:
        total > 0
          ? await this.select(`WHERE holder_id = $1 AND first_at_holder ORDER BY ${order} LIMIT $2`, [
              holderId,
              limit,
            ])
          : [],
    };
  }

  /** For each of some creators and each holder: how many units begin its material there, and the highest of them. */
  getHoldings(
    creatorIds: string[],
    limit: number,
  ): Promise<{ creatorId: string; holderId: string | null; total: number; ids: string[] }[]> {
    return this.dataSource.query(
      `SELECT creator AS "creatorId", holder_id AS "holderId", count(*)::integer AS total, (array_agg(id ORDER BY depth, period, name, id))[1:$2] AS ids
       FROM published_description, unnest(first_creator_ids) AS creator
       WHERE first_creator_ids && $1 AND creator = ANY ($1) GROUP BY 1, 2 ORDER BY 3 DESC, 2`,
      [creatorIds, limit],
    );
  }

  /** Those of some creators that a published unit names. */
  async findShownCreators(manager: EntityManager, ids: string[]): Promise<Set<string>> {
    const rows = await manager.query<{ id: string }[]>(
      'SELECT DISTINCT unnest(first_creator_ids) AS id FROM published_description WHERE first_creator_ids && $1',
      [ids],
    );
    return new Set(rows.map(({ id }) => id));
  }

  /** Writes only the rows that differ. Resolves to the ids of the creators in the rows that were there. */
  async replaceTrees(manager: EntityManager, rootIds: string[], units: PublicUnit[]): Promise<string[]> {
    const before = await manager.query<
      {
        id: string;
        digest: string;
        version: number;
        created_at: Date;
        revised_at: Date | null;
        creators: string[];
      }[]
    >(
      'SELECT id, digest, version, created_at, revised_at, first_creator_ids AS creators FROM published_description WHERE root_id = ANY ($1)',
      [rootIds],
    );
    const old = new Map(before.map((row) => [row.id, row]));
    const changed = units.filter(({ unit, digest }) => old.get(unit.id)?.digest !== digest);
    const shown = new Set(units.map(({ unit }) => unit.id));
    const kept = shown.difference(new Set(changed.map(({ unit }) => unit.id)));
    await this.entries.withdraw(
      manager,
      [...old.keys()].filter((id) => !shown.has(id)),
    );
    await manager.query('DELETE FROM published_description WHERE id = ANY ($1)', [
      [...old.keys()].filter((id) => !kept.has(id)),
    ]);
    for (const batch of inBatches(changed)) {
      // A unit that only moved up or down the list was not revised.
      const rows = batch.map((one) => {
        const { version, created_at, revised_at } = old.get(one.unit.id) ?? {};
        return { ...publishedRow(one), ...(version === one.unit.version && { created_at, revised_at }) };
      });
      await manager.query(
        `INSERT INTO published_description
         SELECT id, given.version, given.record, given.sample, name, names, given.root_id, parent_id, depth, rank, child_count, local_code, level,
                holder_id, first_at_holder, creator_ids, first_creator_ids, period, digest, coalesce(first_published_at, now()),
                CASE WHEN created_at IS NULL THEN nullif(now(), first_published_at) ELSE revised_at END
         FROM jsonb_populate_recordset(NULL::published_description, $1) AS given JOIN description USING (id) WHERE description.id = ANY ($2)`,
        [JSON.stringify(rows), batch.map(({ unit }) => unit.id)],
      );
      await this.entries.put(manager, rows.map(unitEntry));
    }
    return [...new Set(before.flatMap(({ creators }) => creators))];
  }

  private select(clauses: string, values: unknown[]): Promise<PublishedUnit[]> {
    return this.dataSource.query(`SELECT ${COLUMNS} FROM published_description ${clauses}`, values);
  }
}
