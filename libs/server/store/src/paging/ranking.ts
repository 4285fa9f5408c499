import { tagAndParents } from '@metroon/language';
import { PublicReads, type SqlParameters } from '@metroon/platform';
import { firstOf, type Matches } from '@metroon/search';
import { Injectable, type OnModuleInit } from '@nestjs/common';
import { fromCursor, toCursor, type Rank } from './cursor';

export interface PageRequest {
  lang: string;
  limit: number;
  after?: Rank;
}

const DEFAULT_LIMIT = 20;

/** Fetches one result more than was asked for, to know whether another page follows. */
export async function pageOf(
  lang: string,
  { limit = DEFAULT_LIMIT, cursor }: { limit?: number; cursor?: string },
  fetch: (request: PageRequest) => Promise<Rank[]> | Rank[],
): Promise<{ ids: string[]; next: string | null }> {
  const ranks = await fetch({
    lang,
    limit: limit + 1,
    after: cursor === undefined ? undefined : fromCursor(cursor),
  });
  const last = ranks.length > limit ? ranks[limit - 1] : undefined;
  return { ids: ranks.slice(0, limit).map(({ id }) => id), next: last ? toCursor(last) : null };
}

/** A page of matches by cost, and among equals in the order in which they were published. */
export function pageByCost(
  matches: Matches,
  table: { change: Float64Array; idOf(slot: number): string },
  { limit, after }: PageRequest,
): Rank[] {
  const start = after && { cost: after.key, tie: Number(after.name) || 0 };
  return firstOf(matches, table.change, limit, start).map(({ cost, tie, slot }) => ({
    key: cost,
    name: String(tie),
    id: table.idOf(slot),
  }));
}

/** Orders the rows of a table with `name` and `names` by a key, and then by name in the reader's alphabet. */
@Injectable()
export class Ranking implements OnModuleInit {
  private collations = new Set<string>();

  constructor(private readonly reads: PublicReads) {}

  async onModuleInit(): Promise<void> {
    const rows = await this.reads.query<{ collname: string }[]>(
      `SELECT collname FROM pg_collation WHERE collname ~ '^[A-Za-z0-9-]+-x-icu$'`,
    );
    this.collations = new Set(rows.map(({ collname }) => collname));
  }

  collationOf(lang: string): string {
    return (
      tagAndParents(lang)
        .map((tag) => `${tag}-x-icu`)
        .find((name) => this.collations.has(name)) ?? 'und-x-icu'
    );
  }

  page(
    sql: SqlParameters,
    { table, alias, key, where }: Record<'table' | 'alias' | 'key' | 'where', string>,
    { lang, limit, after }: PageRequest,
  ): Promise<Rank[]> {
    const tags = tagAndParents(lang);
    const collation = this.collationOf(lang);
    const names = tags.map((tag) => `${alias}.names ->> ${sql.add(tag, 'text')}`);
    const later =
      after &&
      `(key, name, id) > (${sql.add(after.key, 'float8')}, ${sql.add(after.name, 'text')}, ${sql.add(after.id, 'text')})`;
    return this.reads.query(
      `SELECT key, name, id FROM (
         SELECT (${key})::float8 AS key, coalesce(${names.join(', ')}, ${alias}.name) COLLATE "${collation}" AS name, ${alias}.id
         FROM ${table} ${alias} WHERE ${where}
       ) AS ranked
       WHERE ${later ?? 'true'} ORDER BY key, name, id LIMIT ${sql.add(limit, 'integer')}`,
      sql.values,
    );
  }
}
