import { Lexicon } from '@metroon/locales';
import type { Authority, Institution, MergeableKind, RecordKind } from '@metroon/model';
import { LOCKS } from '@metroon/platform';
import { DerivedRepository, type Stored } from '@metroon/store';
import { Injectable } from '@nestjs/common';
import { DataSource, type EntityManager } from 'typeorm';
import { authorityCandidate } from './authority-signs';
import { institutionCandidate } from './institution-signs';
import type { Candidate, LikelyPair } from './likely-pairs';

/** How many records on each side are compared. It keeps the work linear, however many share a name or an address. */
const NEIGHBOURS = 10;

const neighbours = (side: '<' | '>'): string =>
  `(SELECT id FROM duplicate_block WHERE key = own.key AND (place, id) ${side} (own.place, own.id)
    ORDER BY ${side === '<' ? 'place DESC, id DESC' : 'place, id'} LIMIT ${NEIGHBOURS})`;

interface CandidateRow {
  id: string;
  version: number;
  kind: RecordKind;
  /** The candidate's `order`, cut to fit an index. */
  place: string;
  compared: boolean;
  /** Absent for a removed record. */
  candidate?: Omit<Candidate, 'blocks' | 'order'>;
  /** Written to `duplicate_block`. */
  blocks?: string[];
}

/** A row for each institution and creator: what duplicates are found by, and whether it has been compared yet. */
@Injectable()
export class CandidateRepository extends DerivedRepository<Institution | Authority, CandidateRow> {
  protected readonly table = 'duplicate_candidate';
  protected readonly columns = ['kind', 'place', 'compared', 'candidate'] as const;

  constructor(
    dataSource: DataSource,
    private readonly lexicon: Lexicon,
  ) {
    super(dataSource);
  }

  /** Catches up with at most `limit` records of a kind. Resolves to the number left. */
  refresh(kind: MergeableKind, limit: number): Promise<number> {
    return this.catchUp({ kind, query: `SELECT id, version FROM ${kind}`, values: [] }, limit);
  }

  /** Runs one step of the search in a transaction. Steps run one at a time, across all processes. */
  step<Result>(work: (manager: EntityManager) => Promise<Result>): Promise<Result> {
    return this.dataSource.transaction(async (manager) => {
      await manager.query('SELECT pg_advisory_xact_lock($1)', [LOCKS.duplicates]);
      // Fresh tables have no statistics, and a guessed plan may scan them whole for each record.
      await manager.query('SET LOCAL enable_seqscan = off; SET LOCAL jit = off');
      return work(manager);
    });
  }

  async countUncompared(kind: MergeableKind): Promise<number> {
    const [{ count }] = await this.dataSource.query<[{ count: number }]>(
      'SELECT count(*)::integer FROM duplicate_candidate WHERE kind = $1 AND NOT compared',
      [kind],
    );
    return count;
  }

  /**
   * Marks the next records as compared, and pairs each with its neighbours. A pair is returned once, when the
   * later of its two records is taken.
   */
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
      const a = byId.get(own);
      const b = byId.get(other);
      return a && b && (own < other || !ids.has(other)) ? [[a, b]] : [];
    });
  }

  async addPairs(manager: EntityManager, pairs: LikelyPair[]): Promise<void> {
    await manager.query(
      `INSERT INTO likely_pair (first_id, second_id, signs) SELECT ids[1], ids[2], signs
       FROM jsonb_to_recordset($1) AS given (ids text[], signs text[]) ON CONFLICT DO NOTHING`,
      [JSON.stringify(pairs.map(({ ids, signs }) => ({ ids: ids.toSorted(), signs })))],
    );
  }

  protected rowOf(
    { id, version, removed, record }: Stored<Institution | Authority>,
    kind: RecordKind,
  ): CandidateRow {
    if (removed) return { id, version, kind, place: '', compared: true };
    const { blocks, order, ...candidate } =
      'sites' in record ? institutionCandidate(id, record, this.lexicon) : authorityCandidate(id, record);
    return {
      id,
      version,
      kind,
      place: order.slice(0, 200).toWellFormed(),
      compared: false,
      candidate,
      blocks,
    };
  }

  /** A changed record loses its old blocks and pairs, and waits to be compared again. */
  protected override write(rows: CandidateRow[]): Promise<void> {
    return this.step(async (manager) => {
      const ids = await this.upsert(manager, rows);
      await manager.query(
        `WITH blocks AS (DELETE FROM duplicate_block WHERE id = ANY ($1))
         DELETE FROM likely_pair WHERE first_id = ANY ($1) OR second_id = ANY ($1)`,
        [ids],
      );
      const given = rows.map(({ id, kind, place, blocks = [] }) => ({
        id,
        place,
        keys: blocks.map((block) => kind + block.toWellFormed()),
      }));
      await manager.query(
        `INSERT INTO duplicate_block (key, place, id) SELECT DISTINCT md5(unnest(keys))::uuid, place, id
         FROM json_to_recordset($2) AS given (id text, place text, keys text[]) WHERE id = ANY ($1)`,
        [ids, JSON.stringify(given)],
      );
    });
  }
}
