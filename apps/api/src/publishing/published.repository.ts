import { Injectable } from '@nestjs/common';
import { Any, DataSource, type EntityManager } from 'typeorm';
import type { VisitRow } from '../visits/visit-index';
import type { IndexEntry, Pin } from './index-entry';
import { PublishedInstitutionEntity } from './published-institution.entity';

export interface Publication {
  records: Pick<PublishedInstitutionEntity, 'id' | 'version' | 'sample' | 'record'>[];
  entries: IndexEntry[];
  pins: Pin[];
  visits: VisitRow[];
}

@Injectable()
export class PublishedRepository {
  constructor(private readonly dataSource: DataSource) {}

  /** In the order of `ids`. */
  async getMany(ids: string[]): Promise<Map<string, PublishedInstitutionEntity>> {
    const found =
      ids.length > 0
        ? await this.dataSource.manager.findBy(PublishedInstitutionEntity, { id: Any(ids) })
        : [];
    const byId = new Map(found.map((entity) => [entity.id, entity]));
    return new Map(ids.flatMap((id) => byId.get(id) ?? []).map((entity) => [entity.id, entity]));
  }

  /** The ids of the records that state a relation to this one. */
  async findRelatedTo(id: string): Promise<string[]> {
    const rows = await this.dataSource.query<{ id: string }[]>(
      'SELECT id FROM institution_index WHERE related_ids @> ARRAY[$1::text] ORDER BY name, id',
      [id],
    );
    return rows.map((row) => row.id);
  }

  /** Those with a name or an identifier that is exactly one of these, or that name one as their authority record. */
  async findByLexemes(lexemes: string[]): Promise<PublishedInstitutionEntity[]> {
    const rows = await this.dataSource.query<{ id: string }[]>(
      'SELECT id FROM institution_index WHERE words @@ $1::tsquery LIMIT 20',
      [lexemes.map((lexeme) => `'${lexeme}'`).join(' | ')],
    );
    return [...(await this.getMany(rows.map(({ id }) => id))).values()];
  }

  async hasSample(): Promise<boolean> {
    return this.dataSource.manager.existsBy(PublishedInstitutionEntity, { sample: true });
  }

  async put(manager: EntityManager, { records, entries, pins, visits }: Publication): Promise<void> {
    await this.remove(
      manager,
      records.map(({ id }) => id),
    );
    await manager.query(
      `INSERT INTO published_institution
       SELECT id, given.version, given.record, given.sample, first_published_at, nullif(now(), first_published_at)
       FROM jsonb_to_recordset($1) AS given (id text, version integer, record jsonb, sample boolean)
       JOIN institution USING (id)`,
      [JSON.stringify(records)],
    );
    await manager.query(
      'INSERT INTO institution_index SELECT * FROM jsonb_populate_recordset(NULL::institution_index, $1)',
      [JSON.stringify(entries)],
    );
    await manager.query('INSERT INTO pin SELECT * FROM jsonb_populate_recordset(NULL::pin, $1)', [
      JSON.stringify(pins),
    ]);
    await manager.query(
      `WITH given AS (
         SELECT * FROM jsonb_to_recordset($1) AS given (institution_id text, site integer, pin integer, timetable text, definition jsonb, services text[])
       ), timetables AS (
         INSERT INTO timetable SELECT DISTINCT timetable, definition FROM given WHERE timetable IS NOT NULL ON CONFLICT DO NOTHING
       )
       INSERT INTO visit_site SELECT institution_id, site, pin, timetable, services FROM given`,
      [JSON.stringify(visits)],
    );
  }

  async remove(manager: EntityManager, ids: string[]): Promise<void> {
    await manager.delete(PublishedInstitutionEntity, { id: Any(ids) });
  }

  /** After many changes the planner needs new statistics at once, and searches a merged index. */
  async tidy(manager: EntityManager): Promise<void> {
    await manager.query(
      'VACUUM (ANALYZE) published_institution, institution_index, pin, visit_site, record_key, description, published_description, published_authority',
    );
  }
}
