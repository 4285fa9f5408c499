import type { Institution } from '@metroon/model';
import { Injectable } from '@nestjs/common';
import { Any, DataSource, type EntityManager } from 'typeorm';
import { InstitutionEntity } from './institution.entity';
import { identifierKey } from './match-keys';
import { RevisionEntity, type RevisionAction } from './revision.entity';

export interface Revision {
  id: string;
  version: number;
  action: RevisionAction;
  record: Institution;
  sample: boolean;
}

/** Who made a change, and by what way. */
export interface Provenance {
  author: string;
  source: string;
  importRunId?: number;
}

export interface KeySet {
  id: string;
  origin: string;
  keys: string[];
}

/** The index takes quadratic time over a long list of keys. One pass through the table is then quicker. */
const MOST_INDEX_LOOKUPS = 200;

@Injectable()
export class InstitutionRepository {
  constructor(private readonly dataSource: DataSource) {}

  /** Removed records count: a directory that was emptied is not a new one. */
  async hasAny(): Promise<boolean> {
    return this.dataSource.manager.exists(InstitutionEntity);
  }

  /** Whether the public once saw this record. A draft that never was published is unknown to them. */
  async wasRemoved(id: string): Promise<boolean> {
    const found = await this.dataSource.manager.findOne(InstitutionEntity, {
      select: { id: true, firstPublishedAt: true },
      where: { id, removed: true },
    });
    return Boolean(found?.firstPublishedAt);
  }

  async getMany(manager: EntityManager, ids: string[]): Promise<InstitutionEntity[]> {
    return manager.findBy(InstitutionEntity, { id: Any(ids), removed: false });
  }

  /** By id, identifier or alias. Several records may share an identifier. */
  async findByIdentifier(identifier: string): Promise<InstitutionEntity[]> {
    const { manager } = this.dataSource;
    const keySets = await this.findKeySets(manager, [identifierKey(identifier)]);
    return this.getMany(manager, [identifier, ...keySets.map(({ id }) => id)]);
  }

  async getSamples(manager: EntityManager): Promise<InstitutionEntity[]> {
    return manager.findBy(InstitutionEntity, { sample: true, removed: false });
  }

  async getRevisions(id: string): Promise<RevisionEntity[]> {
    return this.dataSource.manager.find(RevisionEntity, {
      where: { recordId: id },
      order: { version: 'ASC' },
    });
  }

  /** Every set of keys that holds any of these. */
  async findKeySets(manager: EntityManager, keys: string[]): Promise<KeySet[]> {
    const holdsAny =
      keys.length > MOST_INDEX_LOOKUPS
        ? 'EXISTS (SELECT FROM unnest(keys) AS key WHERE key = ANY ($1))'
        : 'keys && $1';
    return manager.query(
      `SELECT institution_id AS id, origin, keys FROM institution_key WHERE ${holdsAny} ORDER BY 1, 2`,
      [keys],
    );
  }

  async putKeySets(manager: EntityManager, sets: KeySet[]): Promise<void> {
    if (sets.length === 0) return;
    await manager.query(
      `INSERT INTO institution_key SELECT * FROM jsonb_to_recordset($1) AS given (id text, origin text, keys text[])
       ON CONFLICT (institution_id, origin) DO UPDATE SET keys = excluded.keys
         WHERE institution_key.keys <> excluded.keys`,
      [JSON.stringify(sets)],
    );
  }

  async removeKeySets(manager: EntityManager, ids: string[]): Promise<void> {
    if (ids.length > 0)
      await manager.query('DELETE FROM institution_key WHERE institution_id = ANY ($1)', [ids]);
  }

  /** Appends revisions and makes each its record's latest. A version that exists already fails them all. */
  async append(
    manager: EntityManager,
    revisions: Revision[],
    { author, source, importRunId }: Provenance,
  ): Promise<void> {
    await manager.query(
      `WITH given AS (
         SELECT * FROM jsonb_to_recordset($1) AS given (id text, version integer, action text, record jsonb, sample boolean)
       ), appended AS (
         INSERT INTO revision (record_kind, record_id, version, action, record, author, source, import_run_id)
         SELECT 'institution', id, version, action, record, $2, $3, $4 FROM given
       )
       INSERT INTO institution AS old (id, version, record, sample, removed, published_version, first_published_at)
       SELECT id, version, record, sample, action = 'remove',
              CASE action WHEN 'publish' THEN version END, CASE action WHEN 'publish' THEN now() END
       FROM given
       ON CONFLICT (id) DO UPDATE SET
         version = excluded.version, record = excluded.record, sample = excluded.sample, removed = excluded.removed,
         published_version = CASE WHEN NOT excluded.removed THEN coalesce(excluded.published_version, old.published_version) END,
         first_published_at = coalesce(old.first_published_at, excluded.first_published_at)`,
      [JSON.stringify(revisions), author, source, importRunId ?? null],
    );
  }
}
