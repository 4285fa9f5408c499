import type { RecordKind } from '@metroon/model';
import { PublicReads } from '@metroon/platform';
import { Injectable } from '@nestjs/common';
import { DataSource, type EntityManager } from 'typeorm';
import type { SearchEntry } from './search-entry';

export type ChangedEntry = SearchEntry & { change: number; withdrawn: boolean };

export interface Head {
  /** Changes when the table is emptied or rewritten, as by a restore. */
  epoch: number;
  change: number;
  /** Changes when any term's label changes. */
  terms: string | null;
}

/** The columns of each kind's published table from which an entry is made. */
const SOURCE_COLUMNS: Record<RecordKind, string> = {
  institution: 'id, version, record',
  authority: 'id, version, record',
  description:
    'id, version, record, name, depth, local_code, holder_id, first_at_holder, first_creator_ids, period',
};

/**
 * One row for each record that is or was published, numbered in the order of its last change. Writers take
 * turns, so the numbers become visible in their order, and a reader who remembers the last one misses nothing.
 */
@Injectable()
export class SearchEntryRepository {
  constructor(
    private readonly dataSource: DataSource,
    private readonly reads: PublicReads,
  ) {}

  /** An entry that stays the same keeps its number. */
  async put(manager: EntityManager, entries: SearchEntry[]): Promise<void> {
    if (entries.length === 0) return;
    await manager.query(
      `INSERT INTO search_entry AS old (id, kind, version, facts, words)
       SELECT id, kind, version, facts, words
       FROM json_to_recordset($1) AS given (id text, kind text, version integer, facts json, words text)
       ON CONFLICT (id) DO UPDATE SET change = excluded.change, version = excluded.version, withdrawn = false,
         facts = excluded.facts, words = excluded.words
       WHERE (old.withdrawn, old.version, old.facts::text, old.words)
         IS DISTINCT FROM (false, excluded.version, excluded.facts::text, excluded.words)`,
      [JSON.stringify(entries)],
    );
  }

  async withdraw(manager: EntityManager, ids: string[]): Promise<void> {
    if (ids.length === 0) return;
    await manager.query(
      `UPDATE search_entry SET withdrawn = true, words = '', change = DEFAULT
       WHERE id = ANY ($1) AND NOT withdrawn`,
      [ids],
    );
  }

  async getHead(): Promise<Head> {
    const [head] = await this.dataSource.query<[Head]>(
      `SELECT pg_relation_filenode('search_entry')::bigint::float8 AS epoch, coalesce(max(change), 0)::float8 AS change,
              (SELECT value FROM setting WHERE key = 'terms') AS terms
       FROM search_entry`,
    );
    return head;
  }

  getChangedSince(change: number, limit: number): Promise<ChangedEntry[]> {
    return this.dataSource.query(
      `SELECT id, kind, change::float8, withdrawn OR words IS NULL AS withdrawn, facts, words FROM search_entry
       WHERE change > $1 ORDER BY search_entry.change LIMIT $2`,
      [change, limit],
    );
  }

  /** The ids among `ids` whose words match all of some regular expressions. */
  async findWithPatterns(ids: string[], patterns: string[]): Promise<string[]> {
    const [{ found }] = await this.reads.query<[{ found: string[] }]>(
      'SELECT ARRAY(SELECT id FROM search_entry WHERE id = ANY ($1) AND words COLLATE "C" ~ ALL ($2)) AS found',
      [ids, patterns],
    );
    return found;
  }

  /** The published rows of some records whose entries are yet to be made. */
  getSourcesOfEmpty<Row>(manager: EntityManager, kind: RecordKind, limit: number): Promise<Row[]> {
    return manager.query(
      `SELECT ${SOURCE_COLUMNS[kind]} FROM published_${kind}
       WHERE id IN (SELECT id FROM search_entry WHERE kind = $1 AND words IS NULL LIMIT $2)`,
      [kind, limit],
    );
  }

  async hasEmpty(): Promise<boolean> {
    return (
      (await this.dataSource.query<unknown[]>('SELECT FROM search_entry WHERE words IS NULL LIMIT 1'))
        .length > 0
    );
  }
}
