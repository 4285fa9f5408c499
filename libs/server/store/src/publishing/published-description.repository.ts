import type { PublicDescription } from '@metroon/model';
import { forEachRow, PublicReads, writeBehind } from '@metroon/platform';
import { Injectable } from '@nestjs/common';
import type { EntityManager } from 'typeorm';
import type { Unit } from '../descriptions/description.repository';
import type { Published } from '../records/published';
import { SearchEntryRepository } from '../search-entries/search-entry.repository';
import { unitEntry } from '../search-entries/unit-entry';
import type { ShownUnit } from './in-place';
import type { NameChanges, NamingRow } from './name-changes';
import { publishedRow, type PublicUnit } from './public-tree';

export interface PublishedUnit extends Published<PublicDescription> {
  rank: number;
  childCount: number;
  localCode: string | null;
  holderId: string | null;
  firstAtHolder: boolean;
}

interface DeletedRow extends NamingRow {
  id: string;
  version: number;
  created_at: Date;
  revised_at: Date | null;
}

const COLUMNS = `id, version, record, sample, created_at AS "createdAt", revised_at AS "revisedAt", rank,
  child_count AS "childCount", local_code AS "localCode", holder_id AS "holderId", first_at_holder AS "firstAtHolder"`;

@Injectable()
export class PublishedDescriptionRepository {
  constructor(
    private readonly reads: PublicReads,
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
    const [{ total }] = await this.reads.query<[{ total: number }]>(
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
    return this.reads.query(
      `SELECT creator AS "creatorId", holder_id AS "holderId", count(*)::integer AS total, (array_agg(id ORDER BY depth, period, name, id))[1:$2] AS ids
       FROM published_description, unnest(first_creator_ids) AS creator
       WHERE first_creator_ids && $1 AND creator = ANY ($1) GROUP BY 1, 2 ORDER BY 3 DESC, 2`,
      [creatorIds, limit],
    );
  }

  /** Those of some units that the public sees. */
  async findShown(manager: EntityManager, ids: string[]): Promise<Set<string>> {
    const rows = await manager.query<{ id: string }[]>(
      'SELECT id FROM published_description WHERE id = ANY ($1)',
      [ids],
    );
    return new Set(rows.map(({ id }) => id));
  }

  /** Some units, if they are published, and those above them. */
  async getShownWithAncestors(manager: EntityManager, ids: string[]): Promise<ShownUnit[]> {
    return manager.query(
      `WITH RECURSIVE line (id) AS (
         SELECT unnest($1::text[]) COLLATE "C" UNION SELECT parent_id FROM published_description JOIN line USING (id)
       )
       SELECT id, version, sample, rank, child_count,
              (SELECT record FROM revision WHERE record_id = shown.id AND version = shown.version) AS record
       FROM published_description shown WHERE id = ANY (ARRAY(SELECT id FROM line))`,
      [ids],
    );
  }

  /** The digest of each published unit of some trees, by id. */
  async getDigests(manager: EntityManager, rootIds: string[]): Promise<Map<string, string>> {
    const digests = new Map<string, string>();
    await forEachRow<{ id: string; digest: string }>(
      manager,
      'SELECT id, digest FROM published_description WHERE root_id = ANY ($1)',
      [rootIds],
      ({ id, digest }) => digests.set(id, digest),
    );
    return digests;
  }

  /** Without `replacing`, none of them may have a row yet. */
  async put(
    manager: EntityManager,
    units: Iterable<[Unit, PublicUnit]>,
    replacing: boolean,
    names: NameChanges,
  ): Promise<void> {
    const prepared = Iterator.from(units).map(([unit, place]) => {
      const row = publishedRow(unit, place);
      return { row, entry: unitEntry(row) };
    });
    await writeBehind(prepared, async (batch) => {
      const ids = batch.map(({ row }) => row.id);
      const old = new Map((replacing ? await this.delete(manager, ids) : []).map((row) => [row.id, row]));
      names.noteDeleted([...old.values()]);
      // A unit that only moved up or down the list was not revised.
      const rows = batch.map(({ row }) => {
        const { version, created_at, revised_at } = old.get(row.id) ?? {};
        return version === row.version ? { ...row, created_at, revised_at } : row;
      });
      names.noteWritten(rows);
      await manager.query(
        `INSERT INTO published_description
           (id, version, record, sample, name, names, root_id, parent_id, depth, rank, child_count, local_code,
            holder_id, first_at_holder, creator_ids, first_creator_ids, period, digest, created_at, revised_at)
         SELECT id, given.version, given.record, given.sample, name, names, given.root_id, parent_id, depth, rank, child_count, local_code,
                holder_id, first_at_holder, creator_ids, first_creator_ids, period, digest, coalesce(first_published_at, now()),
                CASE WHEN created_at IS NULL THEN nullif(now(), first_published_at) ELSE revised_at END
         FROM jsonb_populate_recordset(NULL::published_description, $1) AS given,
              LATERAL (SELECT first_published_at FROM description WHERE id = given.id LIMIT 1) AS stored`,
        [JSON.stringify(rows)],
      );
      await this.entries.put(
        manager,
        batch.map(({ entry }) => entry),
      );
    });
  }

  async remove(manager: EntityManager, ids: string[], names: NameChanges): Promise<void> {
    await this.entries.withdraw(manager, ids);
    names.noteDeleted(await this.delete(manager, ids));
  }

  private async delete(manager: EntityManager, ids: string[]): Promise<DeletedRow[]> {
    const [rows] = await manager.query<[DeletedRow[], number]>(
      `DELETE FROM published_description WHERE id = ANY ($1)
       RETURNING id, version, created_at, revised_at, holder_id, first_creator_ids`,
      [ids],
    );
    return rows;
  }

  private select(clauses: string, values: unknown[]): Promise<PublishedUnit[]> {
    return this.reads.query(`SELECT ${COLUMNS} FROM published_description ${clauses}`, values);
  }
}
