import { tagAndParents } from '@metroon/language';
import { Ranking, STORED_COLUMNS, type AnyRecord, type Stored } from '@metroon/store';
import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import type { DeskLine } from './desk-line';
import type { Selection } from './selection.repository';

/** One narrow row for each unit or creator that a list has covered. No public read touches it. */
@Injectable()
export class DeskLineRepository {
  constructor(
    private readonly dataSource: DataSource,
    private readonly ranking: Ranking,
  ) {}

  async findOutdatedIds({ query, values }: Selection): Promise<string[]> {
    const rows = await this.dataSource.query<{ id: string }[]>(
      `SELECT id FROM (${query}) listed LEFT JOIN desk_line USING (id) WHERE desk_line.version IS DISTINCT FROM listed.version`,
      values,
    );
    return rows.map(({ id }) => id);
  }

  /** In the order of the ids. */
  getRecords({ table }: Selection, ids: string[]): Promise<Stored<AnyRecord>[]> {
    return this.dataSource.query(
      `SELECT ${STORED_COLUMNS} FROM ${table} WHERE id = ANY ($1::text[]) ORDER BY array_position($1::text[], id)`,
      [ids],
    );
  }

  async put(lines: DeskLine[]): Promise<void> {
    await this.dataSource.query(
      `INSERT INTO desk_line SELECT * FROM jsonb_populate_recordset(NULL::desk_line, $1) ORDER BY id
       ON CONFLICT (id) DO UPDATE SET (id, version, name, names, words) = ROW (excluded.*) WHERE desk_line.version < excluded.version`,
      [JSON.stringify(lines)],
    );
  }

  async analyse(): Promise<void> {
    await this.dataSource.query('ANALYZE desk_line');
  }

  /** The holders that the children of a unit name. */
  async findHoldersBelow(parentId: string): Promise<string[]> {
    const [{ ids }] = await this.dataSource.query<[{ ids: string[] }]>(
      `SELECT ARRAY(SELECT DISTINCT record->>'holderId' FROM description WHERE record->>'parentId' = $1 AND record->>'holderId' IS NOT NULL) AS ids`,
      [parentId],
    );
    return ids;
  }

  /** Those with a word that begins with each of `words`, by position or else by name in the reader's alphabet. */
  async page(
    { query, values }: Selection,
    { words, lang, cursor, limit }: { words: string[]; lang: string; cursor: number; limit: number },
  ): Promise<{ total: number; ids: string[] }> {
    const all = [...values];
    const bind = (value: unknown): string => `$${all.push(value)}`;
    const names = tagAndParents(lang).map((tag) => `names ->> ${bind(tag)}::text`);
    const matches = words.map((word) => `strpos(words, ${bind(` ${word}`)}) > 0`);
    const [page] = await this.dataSource.query<[{ total: number; ids: string[] }]>(
      `WITH found AS (
         SELECT id, position, coalesce(${names.join()}, name) AS name FROM (${query}) listed JOIN desk_line USING (id)
         WHERE ${matches.join(' AND ') || 'true'}
       )
       SELECT (SELECT count(*)::integer FROM found) AS total, ARRAY(
         SELECT id FROM found ORDER BY position, CASE WHEN position IS NULL THEN name END COLLATE "${this.ranking.collationOf(lang)}", id OFFSET ${bind(cursor)} LIMIT ${bind(limit)}
       ) AS ids`,
      all,
    );
    return page;
  }
}
