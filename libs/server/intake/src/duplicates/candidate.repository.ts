import type { MergeableKind } from '@metroon/model';
import { LOCKS } from '@metroon/platform';
import type { Stored } from '@metroon/store';
import { Injectable } from '@nestjs/common';
import { DataSource, type EntityManager } from 'typeorm';
import type { Candidate, LikelyPair } from './likely-pairs';

/** Keeps the work linear, however many records share a name or an address. */
const NEIGHBOURS = 10;

const neighbours = (side: '<' | '>'): string =>
  `(SELECT id FROM duplicate_block WHERE key = own.key AND (place, id) ${side} (own.place, own.id)
    ORDER BY ${side === '<' ? 'place DESC, id DESC' : 'place, id'} LIMIT ${NEIGHBOURS})`;

/** How far the search for duplicates has come. */
@Injectable()
export class CandidateRepository {
  constructor(private readonly dataSource: DataSource) {}

  /** A transaction that waits for any other step of the search. */
  step<Result>(work: (manager: EntityManager) => Promise<Result>): Promise<Result> {
    return this.dataSource.transaction(async (manager) => {
      await manager.query('SELECT pg_advisory_xact_lock($1)', [LOCKS.duplicates]);
      // Fresh tables have no statistics, and a guessed plan may scan them whole for each record.
      await manager.query('SET LOCAL enable_seqscan = off; SET LOCAL jit = off');
      return work(manager);
    });
  }

  async findChanged(kind: MergeableKind, limit: number): Promise<{ total: number; ids: string[] }> {
    const rows = await this.dataSource.query<{ id: string; total: number }[]>(
      `SELECT id, count(*) OVER ()::integer AS total FROM ${kind} LEFT JOIN duplicate_candidate known USING (id)
       WHERE known.version IS DISTINCT FROM ${kind}.version LIMIT $1`,
      [limit],
    );
    return { total: rows[0]?.total ?? 0, ids: rows.map(({ id }) => id) };
  }

  async countUncompared(kind: MergeableKind): Promise<number> {
    const [{ count }] = await this.dataSource.query<[{ count: number }]>(
      'SELECT count(*)::integer FROM duplicate_candidate WHERE kind = $1 AND NOT compared',
      [kind],
    );
    return count;
  }

  /** Forgets what was found of some records, and files them anew. A removed one has no candidate. */
  async file<Content>(
    manager: EntityManager,
    kind: MergeableKind,
    ids: string[],
    candidateOf: (id: string, record: Content) => Candidate,
  ): Promise<void> {
    const records = await manager.query<Stored<Content>[]>(
      `SELECT id, version, removed, record FROM ${kind} WHERE id = ANY ($1)`,
      [ids],
    );
    const rows = records.map(({ id, version, removed, record }) => {
      if (removed) return { id, version, place: '' };
      const { blocks, order, ...candidate } = candidateOf(id, record);
      return { id, version, place: order.slice(0, 200).toWellFormed(), blocks, candidate };
    });
    await manager.query(
      `WITH blocks AS (DELETE FROM duplicate_block WHERE id = ANY ($1)),
            pairs AS (DELETE FROM likely_pair WHERE first_id = ANY ($1) OR second_id = ANY ($1))
       DELETE FROM duplicate_candidate WHERE id = ANY ($1)`,
      [ids],
    );
    await manager.query(
      `WITH given AS (
         SELECT * FROM json_to_recordset($2) AS given (id text, version integer, place text, blocks text[], candidate json)
       ), filed AS (
         INSERT INTO duplicate_candidate SELECT id, $1, version, place, candidate IS NULL, candidate FROM given
       )
       INSERT INTO duplicate_block SELECT DISTINCT md5($1 || unnest(blocks))::uuid, place, id FROM given`,
      [
        kind,
        JSON.stringify(rows, (_, value: unknown) =>
          typeof value === 'string' ? value.toWellFormed() : value,
        ),
      ],
    );
  }

  /** Marks the next records as compared, and gives each with its neighbours. A pair comes once, with the later of its two. */
  async takeNeighbours<One extends Candidate>(
    manager: EntityManager,
    kind: MergeableKind,
    limit: number,
  ): Promise<[One, One][] | undefined> {
    const taken = await manager.query<{ id: string }[]>(
      'SELECT id FROM duplicate_candidate WHERE kind = $1 AND NOT compared ORDER BY place LIMIT $2',
      [kind, limit],
    );
    if (taken.length === 0) return undefined;
    const ids = new Set(taken.map(({ id }) => id));
    await manager.query('UPDATE duplicate_candidate SET compared = true WHERE id = ANY ($1)', [[...ids]]);
    const near = await manager.query<{ own: string; other: string }[]>(
      `SELECT DISTINCT own.id AS own, other.id AS other
       FROM duplicate_block own, LATERAL (${neighbours('<')} UNION ALL ${neighbours('>')}) other
       WHERE own.id = ANY ($1)`,
      [[...ids]],
    );
    const rows = await manager.query<{ candidate: One }[]>(
      'SELECT candidate FROM duplicate_candidate WHERE id = ANY ($1) AND compared',
      [[...new Set(near.flatMap(({ own, other }) => [own, other]))]],
    );
    const byId = new Map(rows.map(({ candidate }) => [candidate.id, candidate]));
    return near.flatMap(({ own, other }) => {
      const [a, b] = [byId.get(own), byId.get(other)];
      return a && b && (own < other || !ids.has(other)) ? [[a, b]] : [];
    });
  }

  async addPairs(manager: EntityManager, pairs: LikelyPair[]): Promise<void> {
    await manager.query(
      `INSERT INTO likely_pair SELECT ids[1], ids[2], signs
       FROM jsonb_to_recordset($1) AS given (ids text[], signs text[]) ON CONFLICT DO NOTHING`,
      [JSON.stringify(pairs.map(({ ids, signs }) => ({ ids: ids.toSorted(), signs })))],
    );
  }
}
