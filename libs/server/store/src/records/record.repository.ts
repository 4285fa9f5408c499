import type { RecordContent } from '@metroon/model';
import { inBatches } from '@metroon/platform';
import type { DataSource, EntityManager } from 'typeorm';
import { identifierKey } from './match-keys';
import { RevisionEntity, type RecordKind, type RevisionAction } from './revision.entity';

export type AnyRecord = RecordContent[RecordKind];

/** The latest version of a record, published or not. No public read touches its content. */
export interface Stored<Content> {
  id: string;
  version: number;
  record: Content;
  publishedVersion: number | null;
  sample: boolean;
  removed: boolean;
  /** Once a person has edited it: the record as imports alone would have left it. */
  imported?: Content | null;
}

export interface Revision<Content> extends Pick<
  Stored<Content>,
  'id' | 'version' | 'record' | 'sample' | 'imported'
> {
  action: RevisionAction;
}

/** Who made a change, and by what way. */
export interface Provenance {
  author: string;
  source: string;
  importRunId?: number;
}

/** The keys by which an import finds a record. A new set replaces the one of the same origin. */
export interface KeySet {
  id: string;
  origin: string;
  keys: string[];
}

export type Found<Content> = Map<string, Stored<Content>[]>;

export const STORED_COLUMNS =
  'id, version, record, published_version AS "publishedVersion", sample, removed, imported';

/** The versions and revisions of one kind of record. */
export abstract class RecordRepository<Content> {
  protected constructor(
    protected readonly dataSource: DataSource,
    private readonly kind: RecordKind,
  ) {}

  /** Removed records count: a directory that was emptied is not a new one. */
  async hasAny(): Promise<boolean> {
    return (await this.dataSource.query<unknown[]>(`SELECT FROM ${this.kind} LIMIT 1`)).length > 0;
  }

  /** A record that the public once saw. A draft that never was published is unknown to them. */
  async getRemoved(id: string): Promise<Content | undefined> {
    return (
      await this.where(this.dataSource.manager, 'id = $1 AND removed AND first_published_at IS NOT NULL', [
        id,
      ])
    )[0]?.record;
  }

  async getMany(manager: EntityManager, ids: string[]): Promise<Stored<Content>[]> {
    return ids.length > 0 ? this.where(manager, 'id = ANY ($1) AND NOT removed', [ids]) : [];
  }

  /** A removed record too. */
  async getAny(manager: EntityManager, id: string): Promise<Stored<Content> | undefined> {
    return (await this.where(manager, 'id = $1', [id]))[0];
  }

  async getVersion(manager: EntityManager, recordId: string, version: number): Promise<Content | undefined> {
    return (await manager.findOneBy(RevisionEntity, { recordId, version }))?.record as Content | undefined;
  }

  async countSamples(manager: EntityManager): Promise<number> {
    const [{ count }] = await manager.query<[{ count: number }]>(
      `SELECT count(*)::integer FROM ${this.kind} WHERE sample AND NOT removed`,
    );
    return count;
  }

  async getSamples(manager: EntityManager): Promise<Stored<Content>[]> {
    return this.where(manager, 'sample AND NOT removed');
  }

  async getRevisions(id: string, manager = this.dataSource.manager): Promise<RevisionEntity[]> {
    return manager.find(RevisionEntity, {
      where: { recordId: id },
      order: { version: 'ASC' },
    });
  }

  /** By id, identifier or alias. Several records may share an identifier. */
  async findByIdentifier(identifier: string, manager = this.dataSource.manager): Promise<Stored<Content>[]> {
    return [
      ...(await this.getMany(manager, [identifier])),
      ...[...(await this.findByKeys(manager, [identifierKey(identifier)])).values()].flat(),
    ];
  }

  async findByKeys(manager: EntityManager, keys: string[]): Promise<Found<Content>> {
    if (keys.length === 0) return new Map();
    const rows = await manager.query<(Stored<Content> & { keys: string[] })[]>(
      `SELECT ${STORED_COLUMNS}, keys
       FROM (SELECT record_id, json_agg(DISTINCT key) AS keys FROM record_key WHERE key = ANY ($1) GROUP BY 1) AS hit,
            LATERAL (SELECT id, version, record, published_version, sample, removed, imported
                     FROM ${this.kind} WHERE id = record_id AND NOT removed LIMIT 1) AS stored
       ORDER BY id`,
      [[...new Set(keys)]],
    );
    const found: Found<Content> = new Map();
    for (const { keys: own, ...stored } of rows)
      for (const key of own) if (!found.get(key)?.push(stored)) found.set(key, [stored]);
    return found;
  }

  async putKeys(manager: EntityManager, sets: KeySet[]): Promise<void> {
    for (const batch of inBatches(sets)) {
      await manager.query(
        `WITH given AS (
           SELECT id, origin, keys FROM jsonb_to_recordset($1) AS given (id text, origin text, keys text[])
         ), dropped AS (
           DELETE FROM record_key old USING given
           WHERE old.record_id = ANY ($2) AND old.record_id = given.id AND old.origin = given.origin AND old.key <> ALL (given.keys)
         )
         INSERT INTO record_key (key, record_id, origin) SELECT unnest(keys), id, origin FROM given ON CONFLICT DO NOTHING`,
        [JSON.stringify(batch), batch.map(({ id }) => id)],
      );
    }
  }

  protected where(
    manager: EntityManager,
    condition: string,
    values: unknown[] = [],
  ): Promise<Stored<Content>[]> {
    return manager.query(`SELECT ${STORED_COLUMNS} FROM ${this.kind} WHERE ${condition}`, values);
  }
}

/** The records that these revisions take from the public. */
export function hiddenIds(revisions: Revision<unknown>[]): string[] {
  return revisions.filter(({ action }) => action === 'remove' || action === 'withdraw').map(({ id }) => id);
}

export function nextRevision<Content>(
  { id, version, record, sample, imported }: Stored<Content>,
  action: RevisionAction,
): Revision<Content> {
  return { id, version: version + 1, record, sample, imported, action };
}
