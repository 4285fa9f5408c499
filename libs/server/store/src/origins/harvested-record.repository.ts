import type { InstitutionDraft, RecordKind } from '@metroon/model';
import { Injectable } from '@nestjs/common';
import { DataSource, type EntityManager } from 'typeorm';

/** What became of one of a source's records. */
export interface Harvested {
  sourceId: string;
  oaiId: string;
  prefix: string;
  /** Of what the source last sent. */
  digest: string | null;
  /** Both are null while a new record waits for review. */
  kind: RecordKind | null;
  recordId: string | null;
  /** The source brought the record, rather than added to one that was there. Only then may it remove it. */
  owned: boolean;
  deleted: boolean;
  /** Of an institution: what the source last said. */
  stated: InstitutionDraft | null;
  /** What waits for review. */
  proposalId: string | null;
  heldXml: string | null;
}

/** The digest of a deletion. */
export const DELETED = 'deleted';

@Injectable()
export class HarvestedRecordRepository {
  constructor(private readonly dataSource: DataSource) {}

  async get(manager: EntityManager, sourceId: string, oaiId: string): Promise<Harvested | undefined> {
    return (await this.where(manager, 'source_id = $1 AND oai_id = $2', [sourceId, oaiId]))[0];
  }

  /** The source's other live records that lead to the same record here, as translations of a finding aid do. */
  getTwins(manager: EntityManager, { sourceId, oaiId, recordId }: Harvested): Promise<Harvested[]> {
    return this.where(manager, 'record_id = $1 AND source_id = $2 AND oai_id <> $3 AND NOT deleted', [
      recordId,
      sourceId,
      oaiId,
    ]);
  }

  async put(manager: EntityManager, one: Harvested): Promise<void> {
    await manager.query(
      `INSERT INTO harvested_record VALUES ($1, $2, $3, $4, $5, $6, $7, $8, $9, $10, $11)
       ON CONFLICT (source_id, oai_id) DO UPDATE SET prefix = $3, digest = $4, kind = $5, record_id = $6, owned = $7,
         deleted = $8, stated = $9, proposal_id = $10, held_xml = $11`,
      [
        ...[one.sourceId, one.oaiId, one.prefix, one.digest, one.kind, one.recordId, one.owned, one.deleted],
        ...[one.stated && JSON.stringify(one.stated), one.proposalId, one.heldXml],
      ],
    );
  }

  /** The name of the source that supplies a record. */
  async getSourceName(recordId: string): Promise<string | undefined> {
    const [source] = await this.dataSource.query<{ name: string }[]>(
      `SELECT settings->>'name' AS name FROM harvested_record JOIN harvest_source ON id = source_id
       WHERE record_id = $1 AND NOT deleted ORDER BY removed, owned DESC, id LIMIT 1`,
      [recordId],
    );
    return source?.name;
  }

  async suppliesAll(manager: EntityManager, sourceId: string, recordIds: string[]): Promise<boolean> {
    const others = await manager.query<unknown[]>(
      `SELECT unnest($2::text[]) EXCEPT SELECT record_id FROM harvested_record WHERE record_id = ANY ($2) AND source_id = $1`,
      [sourceId, recordIds],
    );
    return others.length === 0;
  }

  /** The source's published institutions with a relation that is only a name. */
  async findUnlinked(manager: EntityManager, sourceId: string): Promise<string[]> {
    const rows = await manager.query<{ id: string }[]>(
      `SELECT DISTINCT id FROM harvested_record JOIN institution ON id = record_id
       WHERE source_id = $1 AND owned AND published_version = version AND record @? '$.relations[*] ? (!exists(@.institutionId))'`,
      [sourceId],
    );
    return rows.map(({ id }) => id);
  }

  async hasAny(sourceId: string, prefix: string): Promise<boolean> {
    return (await this.findUnlisted(sourceId, prefix, 0, 1)).length > 0;
  }

  async markListed(sourceId: string, oaiIds: string[], runId: number): Promise<void> {
    await this.dataSource.query(
      'UPDATE harvested_record SET listed_in_run = $3 WHERE source_id = $1 AND oai_id = ANY ($2)',
      [sourceId, oaiIds, runId],
    );
  }

  async findUnlisted(sourceId: string, prefix: string, runId: number, limit: number): Promise<string[]> {
    const rows = await this.dataSource.query<{ id: string }[]>(
      `SELECT oai_id AS id FROM harvested_record WHERE source_id = $1 AND prefix = $2 AND listed_in_run IS DISTINCT FROM $3
         AND NOT deleted AND digest IS DISTINCT FROM $4 LIMIT $5`,
      [sourceId, prefix, runId, DELETED, limit],
    );
    return rows.map(({ id }) => id);
  }

  /** Each record is then imported again, even if the source sends the same. */
  async forgetDigests(manager: EntityManager, sourceId: string): Promise<void> {
    await manager.query('UPDATE harvested_record SET digest = NULL WHERE source_id = $1', [sourceId]);
  }

  /** Drops all that waits for review, and resolves to the ids of its proposals. */
  async releaseHeld(manager: EntityManager, sourceId: string): Promise<string[]> {
    const rows = await manager.query<{ id: string }[]>(
      `WITH released AS (UPDATE harvested_record SET proposal_id = NULL, held_xml = NULL WHERE source_id = $1 AND proposal_id IS NOT NULL)
       SELECT proposal_id AS id FROM harvested_record WHERE source_id = $1 AND proposal_id IS NOT NULL`,
      [sourceId],
    );
    return rows.map(({ id }) => id);
  }

  private where(manager: EntityManager, condition: string, values: unknown[]): Promise<Harvested[]> {
    return manager.query(
      `SELECT source_id AS "sourceId", oai_id AS "oaiId", prefix, digest, kind, record_id AS "recordId", owned, deleted, stated,
              proposal_id AS "proposalId", held_xml AS "heldXml"
       FROM harvested_record WHERE ${condition}`,
      values,
    );
  }
}
