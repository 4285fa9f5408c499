import type { Authority, Description, RecordKind } from '@metroon/model';
import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import type { AnyRecord } from '../editing/record-store';

export interface Candidate<Content = AnyRecord> {
  kind: RecordKind;
  id: string;
  record: Content;
}

const OUTDATED = `record @? 'strict $.**.outdated[0]'`;
const FAULTY_FONDS = `root_id = id AND NOT removed AND NOT sample
  AND ($1::text[] IS NULL OR record->>'holderId' = ANY ($1))
  AND NOT (record ?& '{holderId,title,level,extent}' AND record ?| '{identifier,container}'
           AND record->'dates' <> '[]' AND record->'creators' <> '[]')`;
const FAULTY_CREATORS = `NOT removed AND NOT sample AND ($1::text[] IS NULL OR record->'scopes' ?| $1)
  AND (record ? 'toComplete' OR NOT record ?& '{entityType,datesOfExistence}')`;

/** The fonds and creators that want work. Without holders or scopes, everyone's are meant. */
@Injectable()
export class TodoRepository {
  constructor(private readonly dataSource: DataSource) {}

  async findFondsIds(holderIds: string[] | undefined): Promise<string[]> {
    const rows = await this.dataSource.query<{ id: string }[]>(
      `SELECT id FROM description WHERE ${FAULTY_FONDS} ORDER BY record ? 'holderId', id`,
      [holderIds],
    );
    return rows.map(({ id }) => id);
  }

  async findCreatorIds(scopes: string[] | undefined): Promise<string[]> {
    const rows = await this.dataSource.query<{ id: string }[]>(
      `SELECT id FROM authority WHERE ${FAULTY_CREATORS} ORDER BY id`,
      [scopes],
    );
    return rows.map(({ id }) => id);
  }

  /** Everyone's. Only an edit outdates a translation, so they are few. */
  async findOutdated(): Promise<Candidate<Description | Authority>[]> {
    return this.dataSource.query(
      `SELECT 'description' AS kind, id, record FROM description WHERE ${OUTDATED} AND NOT removed UNION ALL
       SELECT 'authority', id, record FROM authority WHERE ${OUTDATED} AND NOT removed ORDER BY id`,
    );
  }
}
