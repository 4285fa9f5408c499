import type { PastImport, RecordKind } from '@metroon/model';
import { ImportRunEntity, type AnyRecord, type RevisionAction } from '@metroon/store';
import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Repository, type EntityManager } from 'typeorm';
import type { PastRevision } from './undo-record';

/** A record as a run left it, and as it found it. */
export interface Written {
  kind: RecordKind;
  id: string;
  action: RevisionAction;
  before: AnyRecord | null;
  after: AnyRecord;
}

export interface History {
  kind: RecordKind;
  id: string;
  revisions: PastRevision<AnyRecord>[];
  imported: AnyRecord | null;
}

/** Whose runs to list: those of an author, and those that touched some institutions or their fonds. */
export interface RunFilter {
  author: string;
  institutionIds: string[];
}

const LISTED = `NOT run.sample AND run.undoes IS NULL AND EXISTS (
  SELECT FROM revision WHERE import_run_id = run.id
    AND ($1::text IS NULL OR author = $1 OR record_id = ANY ($2) OR record->>'holderId' = ANY ($2)))`;

/** What imports wrote. */
@Injectable()
export class RunRepository {
  constructor(@InjectRepository(ImportRunEntity) private readonly runs: Repository<ImportRunEntity>) {}

  async list(
    filter: RunFilter | undefined,
    offset: number,
    limit: number,
  ): Promise<{ total: number; items: PastImport[] }> {
    const values = [filter?.author, filter?.institutionIds];
    const [{ total }] = await this.runs.manager.query<[{ total: number }]>(
      `SELECT count(*)::integer AS total FROM import_run run WHERE ${LISTED}`,
      values,
    );
    const items = await this.runs.manager.query<PastImport[]>(
      `SELECT id, to_json(started_at) AS "startedAt", paths AS files, author, created, touched - created AS changed,
              EXISTS (SELECT FROM import_run WHERE undoes = run.id) AS undone
       FROM (SELECT id, started_at, paths FROM import_run run WHERE ${LISTED} ORDER BY id DESC OFFSET $3 LIMIT $4) run, LATERAL (
         SELECT min(author) AS author, count(*) FILTER (WHERE version = 1)::integer AS created,
                count(DISTINCT record_id)::integer AS touched
         FROM revision WHERE import_run_id = run.id
       ) counts ORDER BY id DESC`,
      [...values, offset, limit],
    );
    return { total, items };
  }

  async isListed(filter: RunFilter | undefined, id: number): Promise<boolean> {
    const rows = await this.runs.manager.query<unknown[]>(
      `SELECT FROM import_run run WHERE id = $3 AND ${LISTED}`,
      [filter?.author, filter?.institutionIds, id],
    );
    return rows.length > 0;
  }

  /** Resolves to the id of the run that undoes this one, or to nothing if there is one already. */
  async createUndoing(manager: EntityManager, id: number): Promise<number | undefined> {
    const inserted = await manager
      .withRepository(this.runs)
      .createQueryBuilder()
      .insert()
      .values({ paths: [], undoes: id })
      .orIgnore()
      .execute();
    return (inserted.raw as { id: number }[])[0]?.id;
  }

  async getWritten(manager: EntityManager, runId: number | undefined, source: string): Promise<Written[]> {
    return manager.query(
      `SELECT last.record_kind AS kind, span.record_id AS id, last.action, earlier.record AS before, last.record AS after
       FROM (
         SELECT record_id, min(version) AS first, max(version) AS last FROM revision
         WHERE import_run_id = $1 AND source = $2 GROUP BY record_id
       ) span
       JOIN revision last ON last.record_id = span.record_id AND last.version = span.last
       LEFT JOIN revision earlier ON earlier.record_id = span.record_id AND earlier.version = span.first - 1`,
      [runId, source],
    );
  }

  /** The institutions that a run left as they were, but for which it remembered rows. */
  async getOnlyMatched(manager: EntityManager, runId: number | undefined): Promise<Written[]> {
    return manager.query(
      `SELECT 'institution' AS kind, id, 'draft' AS action, record AS before, record AS after FROM institution
       WHERE id IN (
         SELECT record_id FROM record_key WHERE import_run_id = $1 AND origin <> 'record'
         EXCEPT SELECT record_id FROM revision WHERE import_run_id = $1
       )`,
      [runId],
    );
  }

  async getPublished(manager: EntityManager, kind: RecordKind, id: string): Promise<AnyRecord | undefined> {
    const [row] = await manager.query<{ record: AnyRecord }[]>(
      `SELECT record FROM published_${kind} WHERE id = $1`,
      [id],
    );
    return row?.record;
  }

  /** Every revision of every record that a run touched. */
  async getHistories(manager: EntityManager, runId: number): Promise<History[]> {
    return manager.query(
      `SELECT record_kind AS kind, record_id AS id, json_agg(json_build_object(
         'version', version, 'action', action, 'record', record, 'runId', run.id, 'sample', run.sample IS TRUE
       ) ORDER BY version) AS revisions, coalesce(
         (SELECT imported FROM institution WHERE id = record_id),
         (SELECT imported FROM description WHERE id = record_id),
         (SELECT imported FROM authority WHERE id = record_id)
       ) AS imported
       FROM revision LEFT JOIN import_run run ON run.id = import_run_id
       WHERE record_id IN (SELECT record_id FROM revision WHERE import_run_id = $1)
       GROUP BY record_kind, record_id`,
      [runId],
    );
  }

  /** Those of some records that a unit outside the run has as its parent, holder or creator. It reads every unit. */
  async findNeeded(manager: EntityManager, runId: number, ids: string[]): Promise<string[]> {
    const rows = await manager.query<{ id: string }[]>(
      `SELECT unnest($2::text[]) AS id INTERSECT
       SELECT target FROM description, jsonb_array_elements_text(
         jsonb_build_array(record->'parentId', record->'holderId') || jsonb_path_query_array(record, '$.creators[*].authorityId')
       ) target
       WHERE NOT removed AND NOT EXISTS (SELECT FROM revision WHERE record_id = description.id AND import_run_id = $1)`,
      [runId, ids],
    );
    return rows.map(({ id }) => id);
  }

  /** Deletes the run's row keys, or a later import of the same rows would skip them as already imported. */
  async forgetRows(manager: EntityManager, runId: number): Promise<void> {
    await manager.query(`DELETE FROM record_key WHERE import_run_id = $1 AND origin <> 'record'`, [runId]);
  }
}
