import type { ProposalEntity } from '@metroon/desk';
import type { Draft } from '@metroon/model';
import { Injectable } from '@nestjs/common';
import type { EntityManager } from 'typeorm';

/** Whole rows under their column names, because a merge stores them in this form for its undo. */
export interface PendingRows {
  review_rule: { scope: 'institution'; value: string; review: boolean };
  draft: { account_id: string; record_id: string; content: Draft };
  proposal: Pick<ProposalEntity, 'id' | 'type' | 'state' | 'edit'> & { record_id: string };
}

/** A row as it was and as it is to be. Null stands for none. */
export type Swap = {
  [Table in keyof PendingRows]: {
    table: Table;
    before: PendingRows[Table] | null;
    after: PendingRows[Table] | null;
  };
}[keyof PendingRows];

const KEYS = { review_rule: 'scope, value', draft: 'account_id, record_id', proposal: 'id' };

function columnsOf(manager: EntityManager, table: keyof PendingRows): string {
  return manager.dataSource
    .getMetadata(table)
    .columns.map(({ databaseName }) => databaseName)
    .join(', ');
}

/** The review rules, drafts and proposals that a merge touches. */
@Injectable()
export class PendingWorkRepository {
  findRules(manager: EntityManager, ids: string[]): Promise<PendingRows['review_rule'][]> {
    return manager.query(
      `SELECT ${columnsOf(manager, 'review_rule')} FROM review_rule WHERE scope = 'institution' AND value = ANY ($1)`,
      [ids],
    );
  }

  findDrafts(manager: EntityManager, recordIds: string[]): Promise<PendingRows['draft'][]> {
    return manager.query(`SELECT ${columnsOf(manager, 'draft')} FROM draft WHERE record_id = ANY ($1)`, [
      recordIds,
    ]);
  }

  /** Those of other records that name this one, and of new records begun under it, unless one was begun under the kept one too. */
  findDraftsNaming(manager: EntityManager, id: string, keptId: string): Promise<PendingRows['draft'][]> {
    return manager.query(
      `SELECT ${columnsOf(manager, 'draft')} FROM draft
       WHERE record_id NOT IN ($1, $2) AND strpos(record_id || content::text, $1) > 0 AND NOT EXISTS (
         SELECT FROM draft other WHERE other.account_id = draft.account_id
           AND other.record_id <> draft.record_id AND other.record_id = replace(draft.record_id, $1, $2)
       )`,
      [id, keptId],
    );
  }

  /** The open ones that are about a record, or name it. */
  async findProposals(
    manager: EntityManager,
    id: string,
    keptId: string,
  ): Promise<PendingRows['proposal'][]> {
    const rows = await manager.query<{ whole: PendingRows['proposal'] }[]>(
      `SELECT to_jsonb(proposal) AS whole FROM proposal
       WHERE state = 'open' AND record_id <> $2 AND (record_id = $1 OR strpos(edit::text, $1) > 0)`,
      [id, keptId],
    );
    return rows.map(({ whole }) => whole);
  }

  /** Does nothing if the row is no longer as it was. */
  async swap(manager: EntityManager, { table, before, after }: Swap): Promise<void> {
    const given = `jsonb_populate_record(NULL::${table}, $1) given`;
    if (before) {
      const [, count] = await manager.query<[unknown, number]>(
        `DELETE FROM ${table} WHERE (${KEYS[table]}) = (SELECT ${KEYS[table]} FROM ${given})
           AND to_jsonb(${table}) = (SELECT to_jsonb(given) FROM ${given})`,
        [JSON.stringify(before)],
      );
      if (count === 0) return;
    }
    const columns = columnsOf(manager, table);
    if (after)
      await manager.query(
        `INSERT INTO ${table} (${columns}) SELECT ${columns} FROM ${given} ON CONFLICT DO NOTHING`,
        [JSON.stringify(after)],
      );
  }
}
