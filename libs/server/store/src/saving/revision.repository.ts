import { inBatches } from '@metroon/platform';
import { Injectable } from '@nestjs/common';
import type { EntityManager } from 'typeorm';
import { hiddenIds, type Provenance, type Revision } from '../records/record.repository';
import type { RecordKind } from '../records/revision.entity';

/** Only the savers have it, so no revision is written without its effects. */
@Injectable()
export class RevisionRepository {
  /** Appends revisions and makes each its record's latest. A version that exists already fails them all. */
  async append(
    manager: EntityManager,
    kind: RecordKind,
    revisions: Revision<unknown>[],
    { author, source, importRunId }: Provenance,
  ): Promise<void> {
    for (const batch of inBatches(revisions)) {
      await manager.query(
        `WITH given AS (
           SELECT id, version, action, record, sample, imported
           FROM jsonb_to_recordset($1) AS given (id text, version integer, action text, record jsonb, sample boolean, imported jsonb)
         ), appended AS (
           INSERT INTO revision (record_kind, record_id, version, action, record, author, source, import_run_id)
           SELECT $5, id, version, action, record, $2, $3, $4 FROM given
         )
         INSERT INTO ${kind} AS old (id, version, record, sample, removed, published_version, first_published_at, imported)
         SELECT id, version, record, sample, action = 'remove',
                CASE action WHEN 'publish' THEN version END, CASE action WHEN 'publish' THEN now() END, imported
         FROM given
         ON CONFLICT (id) DO UPDATE SET
           version = excluded.version, record = excluded.record, sample = excluded.sample, removed = excluded.removed,
           imported = coalesce(excluded.imported, old.imported),
           published_version = CASE WHEN old.id <> ALL ($6) THEN coalesce(excluded.published_version, old.published_version) END,
           first_published_at = coalesce(old.first_published_at, excluded.first_published_at)`,
        [JSON.stringify(batch), author, source, importRunId ?? null, kind, hiddenIds(batch)],
      );
    }
  }
}
