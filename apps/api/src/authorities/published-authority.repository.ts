import { valuesOf } from '@metroon/language';
import {
  distinct,
  headingOf,
  ISAAR_TERMS_KEYS,
  MINTED,
  toPlainText,
  type Authority,
  type EntityType,
  type PublicAuthority,
} from '@metroon/model';
import { Injectable } from '@nestjs/common';
import { DataSource, type EntityManager } from 'typeorm';
import { SqlParameters } from '../database/sql-parameters';
import { sortNames } from '../publishing/index-entry';
import { wholeLexeme, wordVector } from '../publishing/lexemes';
import type { Published } from '../publishing/published';
import { inBatches, type Revision } from '../records/record.repository';
import { and } from '../search/criteria';
import type { Rank } from '../search/cursor';
import { meritsSql, Ranking, type PageRequest } from '../search/ranking';
import type { TextQuery } from '../search/text-query';
import { everyNameOf, numbersOf, relationKeys, targetKeys } from './authority-keys';

export type PublishedAuthority = Published<PublicAuthority>;

export interface AuthorityCriteria {
  text?: TextQuery;
  entityType?: EntityType;
}

const COLUMNS = 'id, version, record, sample, created_at AS "createdAt", revised_at AS "revisedAt"';
/** A word that begins more names than this finds the material of the best of them. */
const MOST_CREATORS = 2000;

function rowOf({ id, version, sample, record: { unmapped, ...record } }: Revision<Authority>): object {
  const names = everyNameOf(record).flatMap(valuesOf);
  const numbers = numbersOf(record);
  const terms = ISAAR_TERMS_KEYS.flatMap((key) =>
    record[key].flatMap(({ name, note }) => valuesOf(name ?? note)),
  ).map(toPlainText);
  const wholes = [...names, ...numbers.map(({ value }) => value)].map(wholeLexeme);
  return {
    id,
    version,
    sample,
    record,
    ...sortNames(headingOf(record)),
    entity_type: record.entityType,
    keys: targetKeys(record),
    related_keys: distinct(
      record.relations.flatMap((relation) => relationKeys(relation, record)),
      String,
    ),
    name_words: wordVector(wholes, { A: names }),
    words: wordVector(wholes, {
      A: names,
      B: numbers.flatMap(({ value, scheme }) => (scheme === MINTED ? [] : [value])),
      D: terms,
    }),
  };
}

function conditions(sql: SqlParameters, { text, entityType }: AuthorityCriteria): string {
  return and([
    ...(text ? [`a.words @@ ${sql.add(text.matches, 'tsquery')}`] : []),
    ...(entityType ? [`a.entity_type = ${sql.add(entityType, 'text')}`] : []),
  ]);
}

@Injectable()
export class PublishedAuthorityRepository {
  constructor(
    private readonly dataSource: DataSource,
    private readonly ranking: Ranking,
  ) {}

  async getMany(ids: string[]): Promise<Map<string, PublishedAuthority>> {
    const found = ids.length > 0 ? await this.where('id = ANY ($1)', [ids]) : [];
    return new Map(found.map((authority) => [authority.id, authority]));
  }

  /** The records with any of some keys, and those whose relations name any of some others. */
  findByKeys(keys: string[], relatedKeys: string[] = []): Promise<PublishedAuthority[]> {
    return this.where('keys && $1 OR related_keys && $2 ORDER BY name, id', [keys, relatedKeys]);
  }

  async findIdsByName(text: TextQuery): Promise<string[]> {
    const rows = await this.dataSource.query<{ id: string }[]>(
      'SELECT id FROM published_authority WHERE name_words @@ $1::tsquery ORDER BY length(name), id LIMIT $2',
      [text.matches, MOST_CREATORS],
    );
    return rows.map(({ id }) => id);
  }

  page(criteria: AuthorityCriteria, request: PageRequest): Promise<Rank[]> {
    const sql = new SqlParameters();
    // A full record comes before a bare name.
    const key = criteria.text
      ? `${meritsSql(sql, 'a', criteria.text)} + 20 * (a.record ? 'toComplete')::integer`
      : '0';
    return this.ranking.page(
      sql,
      { table: 'published_authority', alias: 'a', key, where: conditions(sql, criteria) },
      request,
    );
  }

  async count(criteria: AuthorityCriteria): Promise<number> {
    const sql = new SqlParameters();
    const [{ count }] = await this.dataSource.query<[{ count: number }]>(
      `SELECT count(*)::integer FROM published_authority a WHERE ${conditions(sql, criteria)}`,
      sql.values,
    );
    return count;
  }

  async put(manager: EntityManager, revisions: Revision<Authority>[]): Promise<void> {
    for (const batch of inBatches(revisions)) {
      await this.remove(
        manager,
        batch.map(({ id }) => id),
      );
      await manager.query(
        `INSERT INTO published_authority
         SELECT id, given.version, given.record, given.sample, name, names, entity_type, keys, related_keys, name_words, words,
                first_published_at, nullif(now(), first_published_at)
         FROM jsonb_populate_recordset(NULL::published_authority, $1) AS given JOIN authority USING (id) WHERE authority.id = ANY ($2)`,
        [JSON.stringify(batch.map(rowOf)), batch.map(({ id }) => id)],
      );
    }
  }

  async remove(manager: EntityManager, ids: string[]): Promise<void> {
    if (ids.length > 0) await manager.query('DELETE FROM published_authority WHERE id = ANY ($1)', [ids]);
  }

  private where(condition: string, values: unknown[]): Promise<PublishedAuthority[]> {
    return this.dataSource.query(`SELECT ${COLUMNS} FROM published_authority WHERE ${condition}`, values);
  }
}
