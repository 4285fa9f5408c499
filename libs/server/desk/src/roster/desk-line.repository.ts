import { tagAndParents } from '@metroon/language';
import { DerivedRepository, Ranking, type AnyRecord, type RecordSelection } from '@metroon/store';
import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import { deskLine, type DeskLine } from './desk-line';

interface LineSearch {
  words: string[];
  reference?: string;
  lang: string;
  cursor: number;
  limit: number;
}

/** A reference as typed, and without its first one or two words, which may be the country and the holder. */
function endingsOf(reference: string): string[] {
  const words = reference.toLowerCase().trim().split(/\s+/);
  return [0, 1, 2].map((skipped) => words.slice(skipped).join(' '));
}

/** A row for each unit or creator that a desk list has shown, with what the list searches and sorts by. */
@Injectable()
export class DeskLineRepository extends DerivedRepository<AnyRecord, DeskLine> {
  protected readonly table = 'desk_line';
  protected readonly columns = ['name', 'names', 'words'] as const;
  protected readonly rowOf = deskLine;

  constructor(
    dataSource: DataSource,
    private readonly ranking: Ranking,
  ) {
    super(dataSource);
  }

  /** The holders that the children of a unit name. */
  async findHoldersBelow(parentId: string): Promise<string[]> {
    const [{ ids }] = await this.dataSource.query<[{ ids: string[] }]>(
      `SELECT ARRAY(SELECT DISTINCT record->>'holderId' FROM description WHERE record->>'parentId' = $1 AND record->>'holderId' IS NOT NULL) AS ids`,
      [parentId],
    );
    return ids;
  }

  /**
   * One page of the records that have a word beginning with each of `words`, by position or else by name in
   * the reader's alphabet. With `reference`, also the published unit that is quoted so, with or without its holder's code.
   */
  async page(
    { query, values }: RecordSelection,
    { words, reference, lang, cursor, limit }: LineSearch,
  ): Promise<{ total: number; ids: string[] }> {
    const all = [...values];
    const bind = (value: unknown): string => `$${all.push(value)}`;
    const names = tagAndParents(lang).map((tag) => `names ->> ${bind(tag)}::text`);
    const matches = words.map((word) => `strpos(words, ${bind(` ${word}`)}) > 0`);
    const isQuotedSo = reference
      ? `EXISTS (SELECT FROM published_description shown WHERE shown.id = listed.id AND lower(local_code) = ANY (${bind(endingsOf(reference))}))`
      : 'false';
    const [page] = await this.dataSource.query<[{ total: number; ids: string[] }]>(
      `WITH found AS (
         SELECT id, position, coalesce(${names.join()}, name) AS name FROM (${query}) listed JOIN desk_line USING (id)
         WHERE (${matches.join(' AND ') || 'true'}) OR ${isQuotedSo}
       )
       SELECT (SELECT count(*)::integer FROM found) AS total, ARRAY(
         SELECT id FROM found ORDER BY position, CASE WHEN position IS NULL THEN name END COLLATE "${this.ranking.collationOf(lang)}", id OFFSET ${bind(cursor)} LIMIT ${bind(limit)}
       ) AS ids`,
      all,
    );
    return page;
  }
}
