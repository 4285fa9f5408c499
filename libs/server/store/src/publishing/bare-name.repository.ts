import type { RecordContent } from '@metroon/model';
import { Injectable } from '@nestjs/common';
import type { EntityManager } from 'typeorm';
import { isBareNameSql } from '../records/bare-name';
import type { Revision } from '../records/record.repository';
import type { NamedKind } from './name-changes';

/** The version of a bare name that the public sees, or would see. */
export type BareName<Kind extends NamedKind> = Revision<RecordContent[Kind]> & { isShown: boolean };

/** A migration lists in this setting the bare names that it could not publish in SQL. */
const LEFT_BY_MIGRATION = 'names-to-publish';

// Every creator of a public unit is in `first_creator_ids` of that unit or of one above it.
const NAMED: Record<NamedKind, string> = {
  authority:
    'SELECT DISTINCT unnest(first_creator_ids) AS id FROM published_description WHERE first_creator_ids && $1',
  institution: `SELECT given.id FROM unnest($1::text[]) AS given (id),
    LATERAL (SELECT FROM published_description WHERE holder_id = given.id LIMIT 1) AS unit`,
};

@Injectable()
export class BareNameRepository {
  /**
   * The bare names among some records. A draft that fills one in is passed over, because it is not yet published.
   * A full version that was published or withdrawn ends the record's time as a bare name.
   */
  find<Kind extends NamedKind>(manager: EntityManager, kind: Kind, ids: string[]): Promise<BareName<Kind>[]> {
    return manager.query(
      `SELECT id, standing.version, standing.record, sample, 'publish' AS action, published_version IS NOT NULL AS "isShown"
       FROM ${kind} stored, LATERAL (
         SELECT version, record FROM revision WHERE record_id = stored.id
           AND coalesce(version = published_version, action <> 'draft' OR ${isBareNameSql('record')})
         ORDER BY version DESC LIMIT 1
       ) standing
       WHERE id = ANY ($1) AND NOT removed AND ${isBareNameSql('standing.record')}`,
      [ids],
    );
  }

  /** A set that has those of `ids` which a public unit names. */
  async findNamed(manager: EntityManager, kind: NamedKind, ids: string[]): Promise<Set<string>> {
    const rows = ids.length > 0 ? await manager.query<{ id: string }[]>(NAMED[kind], [ids]) : [];
    return new Set(rows.map(({ id }) => id));
  }

  /** A version of null means that the record is not public. */
  async setPublishedVersions(
    manager: EntityManager,
    kind: NamedKind,
    records: { id: string; version: number | null }[],
  ): Promise<void> {
    await manager.query(
      `UPDATE ${kind} stored SET published_version = given.version, first_published_at = coalesce(first_published_at, now())
       FROM unnest($1::text[], $2::integer[]) AS given (id, version) WHERE stored.id = ANY ($1) AND stored.id = given.id`,
      [records.map(({ id }) => id), records.map(({ version }) => version)],
    );
  }

  async getLeftByMigration(manager: EntityManager): Promise<string[]> {
    const [row] = await manager.query<{ value: string[] }[]>('SELECT value FROM setting WHERE key = $1', [
      LEFT_BY_MIGRATION,
    ]);
    return row?.value ?? [];
  }

  async clearLeftByMigration(manager: EntityManager): Promise<void> {
    await manager.query('DELETE FROM setting WHERE key = $1', [LEFT_BY_MIGRATION]);
  }
}
