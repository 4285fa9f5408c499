import type { Authority, Description, Grant, RecordKind, TodoPage } from '@metroon/model';
import type { AnyRecord } from '@metroon/store';
import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import { CREATOR_IN_SCOPE, grantValues, HOLDERS_IN_SCOPE, IN_SCOPE } from '../roster/roster.repository';

export interface Candidate<Content = AnyRecord> {
  kind: RecordKind;
  id: string;
  record: Content;
}

const OUTDATED = `record @? 'strict $.**.outdated[0]'`;
const FAULTY_FONDS = `root_id = id AND NOT removed AND NOT sample
  AND ($1 OR record->>'holderId' IN (${HOLDERS_IN_SCOPE}))
  AND NOT (record ?& '{holderId,title,level,extent}' AND record ?| '{identifier,container}'
           AND record->'dates' <> '[]' AND record->'creators' <> '[]' AND NOT record @> '{"inferredHolder": true}')`;
const FAULTY_CREATORS = `NOT removed AND NOT sample AND ${CREATOR_IN_SCOPE}
  AND (record ? 'toComplete' OR NOT record ?& '{entityType,datesOfExistence}')`;

/** Finds the records that belong on the to-do lists. */
@Injectable()
export class TodoRepository {
  constructor(private readonly dataSource: DataSource) {}

  /** Outdated translations are counted for institutions only. */
  async count(grant: Grant, staleBefore: string): Promise<TodoPage['counts']> {
    const listed = ['incomplete', 'pins', 'hours', 'translations'].map(
      (list) => `count(*) FILTER (WHERE '${list}' = ANY (lists))::integer AS ${list}`,
    );
    const [counts] = await this.dataSource.query<[TodoPage['counts']]>(
      `SELECT ${listed.join()}, count(*) FILTER (WHERE confirmed_on < $5)::integer AS unconfirmed,
              (SELECT count(*)::integer FROM description WHERE ${FAULTY_FONDS}) AS fonds,
              (SELECT count(*)::integer FROM authority WHERE ${FAULTY_CREATORS}) AS creators
       FROM roster WHERE ${IN_SCOPE} AND NOT removed AND NOT sample`,
      [...grantValues(grant), staleBefore],
    );
    return counts;
  }

  find(list: 'fonds' | 'creators', grant: Grant, cursor: number, limit: number): Promise<Candidate[]> {
    const all =
      list === 'fonds'
        ? `SELECT 'description' AS kind, id, record FROM description WHERE ${FAULTY_FONDS} ORDER BY record ? 'holderId', NOT record @> '{"inferredHolder": true}', id`
        : `SELECT 'authority' AS kind, id, record FROM authority WHERE ${FAULTY_CREATORS} ORDER BY id`;
    return this.dataSource.query(`${all} OFFSET $5 LIMIT $6`, [...grantValues(grant), cursor, limit]);
  }

  /** The records with outdated translations, in every scope. They are few, because only an edit outdates one. */
  async findOutdated(): Promise<Candidate<Description | Authority>[]> {
    return this.dataSource.query(
      `SELECT 'description' AS kind, id, record FROM description WHERE ${OUTDATED} AND NOT removed UNION ALL
       SELECT 'authority', id, record FROM authority WHERE ${OUTDATED} AND NOT removed ORDER BY id`,
    );
  }
}
