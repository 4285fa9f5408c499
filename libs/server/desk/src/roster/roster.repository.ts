import { tagAndParents } from '@metroon/language';
import type { Grant, Institution } from '@metroon/model';
import { DerivedRepository, Ranking, type StoredInstitution } from '@metroon/store';
import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import { rosterEntry, type RosterEntry } from './roster-entry';

/** The first four parameters of a query that uses the conditions below. */
export function grantValues({ role, countries, regions, institutionIds }: Grant): unknown[] {
  return role === 'archivist' ? [false, [], [], institutionIds] : [role === 'admin', countries, regions, []];
}

/** The policy's `edit`, for a row of the roster. */
export const IN_SCOPE =
  '($1::boolean OR roster.countries && $2::text[] OR roster.regions && $3::text[] OR roster.id = ANY ($4::text[]))';

export const HOLDERS_IN_SCOPE = `SELECT id FROM roster WHERE ${IN_SCOPE} AND NOT removed`;

/**
 * The policy's `edit`, for a row of `authority`. It is too generous where two institutions share an agency
 * code, so callers must also ask the policy.
 */
export const CREATOR_IN_SCOPE = `($1 OR EXISTS (
  SELECT FROM jsonb_array_elements_text(authority.record->'scopes') scope WHERE (scope IN (
    SELECT unnest(maintains) FROM roster WHERE ${IN_SCOPE} AND NOT removed
    UNION ALL SELECT 'country:' || unnest($2::text[]) UNION ALL SELECT 'region:' || unnest($3::text[])
  )) IS TRUE))`;

export interface RosterFilter {
  removed?: boolean;
  /** Folded words, each of which must begin a word of the record. */
  words?: string[];
  /** A to-do list, and the day before which a confirmation is too old. */
  todo?: { list: string; staleBefore: string };
}

const MATCHES = `${IN_SCOPE} AND removed = $5
  AND NOT EXISTS (SELECT FROM unnest($6::text[]) word WHERE strpos(words, ' ' || word) = 0)
  AND ($7::text IS NULL OR NOT sample AND CASE $7 WHEN 'unconfirmed' THEN confirmed_on < $8 ELSE $7 = ANY (lists) END)`;

function filterValues(grant: Grant, { removed = false, words = [], todo }: RosterFilter): unknown[] {
  return [...grantValues(grant), removed, words, todo?.list, todo?.staleBefore];
}

/** A row for each institution, drafts and removed ones included, with what the desk filters and counts by. */
@Injectable()
export class RosterRepository extends DerivedRepository<Institution, RosterEntry> {
  protected readonly table = 'roster';
  protected readonly columns = [
    'removed',
    'sample',
    'countries',
    'regions',
    'maintains',
    'name',
    'names',
    'words',
    'lists',
    'confirmed_on',
    'profile',
  ] as const;
  protected readonly rowOf = rosterEntry;

  constructor(
    dataSource: DataSource,
    private readonly ranking: Ranking,
  ) {
    super(dataSource);
  }

  /** Catches up with some institutions, or with all. */
  async refresh(ids?: string[]): Promise<void> {
    const query = 'SELECT id, version FROM institution WHERE $1::text[] IS NULL OR id = ANY ($1)';
    await this.catchUp({ kind: 'institution', query, values: [ids] });
  }

  async count(grant: Grant, filter: RosterFilter): Promise<number> {
    const [{ count }] = await this.dataSource.query<[{ count: number }]>(
      `SELECT count(*)::integer FROM roster WHERE ${MATCHES}`,
      filterValues(grant, filter),
    );
    return count;
  }

  findIds(grant: Grant, filter: RosterFilter): Promise<string[]> {
    return this.column(`SELECT id FROM roster WHERE ${MATCHES}`, filterValues(grant, filter));
  }

  findHolderIds(grant: Grant): Promise<string[]> {
    return this.column(
      `${HOLDERS_IN_SCOPE} AND EXISTS (SELECT FROM description WHERE record->>'holderId' = roster.id COLLATE "default")`,
      grantValues(grant),
    );
  }

  findMaintainerScopes(grant: Grant): Promise<string[]> {
    return this.column(
      `SELECT unnest(maintains) AS id FROM roster WHERE ${IN_SCOPE} AND NOT removed`,
      grantValues(grant),
    );
  }

  /** By name, in the reader's alphabet. */
  async page(
    grant: Grant,
    filter: RosterFilter,
    { lang, cursor, limit }: { lang: string; cursor: number; limit: number },
  ): Promise<StoredInstitution[]> {
    const tags = tagAndParents(lang);
    const names = tags.map((_, index) => `names ->> $${11 + index}::text`);
    const ids = await this.column(
      `SELECT id FROM roster WHERE ${MATCHES}
       ORDER BY coalesce(${names.join()}, name) COLLATE "${this.ranking.collationOf(lang)}", id OFFSET $9 LIMIT $10`,
      [...filterValues(grant, filter), cursor, limit, ...tags],
    );
    return this.getRecords('institution', ids);
  }

  private async column(query: string, values: unknown[]): Promise<string[]> {
    return (await this.dataSource.query<{ id: string }[]>(query, values)).map(({ id }) => id);
  }
}
