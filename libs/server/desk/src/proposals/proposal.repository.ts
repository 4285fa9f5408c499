import type { Scope } from '@metroon/identity';
import type { Account, Draft, ProposalView, RecordKind } from '@metroon/model';
import { newId, type AnyRecord } from '@metroon/store';
import { Injectable } from '@nestjs/common';
import { DataSource, type EntityManager } from 'typeorm';
import { grantValues, IN_SCOPE } from '../roster/roster.repository';

/** Marks a change that a harvest held back. Approving it imports the source's record, of which `record` is only the top. */
export interface HarvestedEdit {
  sourceId: string;
  oaiId: string;
  /** Of a new record, whose holder may not exist yet either. */
  scope: Scope;
}

export interface Proposal extends Pick<ProposalView, 'id' | 'type' | 'state' | 'message' | 'comment'> {
  kind: RecordKind;
  /** A proposed record has its id from the start. */
  recordId: string;
  accountId: string | null;
  sender: ProposalView['sender'] & { lang: string };
  /** `base` is null for a new record. */
  edit: (Omit<Draft<AnyRecord>, 'base'> & { base: AnyRecord | null; harvest?: HarvestedEdit }) | null;
  createdAt: Date;
}

export type NewProposal = Omit<Proposal, 'id' | 'state' | 'comment' | 'createdAt'>;

const CLOSED_SHOWN = 500;

@Injectable()
export class ProposalRepository {
  constructor(private readonly dataSource: DataSource) {}

  async create(
    manager: EntityManager,
    { type, kind, recordId, accountId, sender, message, edit }: NewProposal,
  ): Promise<string> {
    const id = newId();
    await manager.query(
      'INSERT INTO proposal (id, type, kind, record_id, account_id, sender, message, edit) VALUES ($1, $2, $3, $4, $5, $6, $7, $8)',
      [id, type, kind, recordId, accountId, JSON.stringify(sender), message, edit && JSON.stringify(edit)],
    );
    return id;
  }

  async get(manager: EntityManager, id: string): Promise<Proposal | undefined> {
    return (await this.where('id = $1', [id], manager))[0];
  }

  /**
   * The open ones, oldest first, or the latest of the closed, that someone may see.
   * Where the roster cannot tell, `isCertain` is false and the policy must be asked.
   */
  findVisible(account: Account, open: boolean): Promise<{ id: string; isCertain: boolean }[]> {
    return this.dataSource.query(
      `SELECT proposal.id, ($1 OR (account_id = $5) IS TRUE OR roster.id IS NOT NULL) AS "isCertain"
       FROM proposal LEFT JOIN roster ON roster.id = record_id
       WHERE (account_id = $5 OR $6 AND (roster.id IS NULL OR ${IN_SCOPE}))
         AND ${open ? `state = 'open' ORDER BY created_at, 1` : `state <> 'open' ORDER BY created_at DESC, 1 LIMIT ${CLOSED_SHOWN}`}`,
      [...grantValues(account), account.id, account.role !== 'archivist'],
    );
  }

  /** In the order of the ids. */
  getMany(ids: string[]): Promise<Proposal[]> {
    return this.where('id = ANY ($1::text[]) ORDER BY array_position($1::text[], id)', [ids]);
  }

  async findByRecord(recordId: string, manager?: EntityManager): Promise<Proposal[]> {
    return this.where('record_id = $1 ORDER BY created_at', [recordId], manager);
  }

  async close(
    manager: EntityManager,
    id: string,
    state: Proposal['state'],
    comment: string | null,
    decidedBy: string,
  ): Promise<void> {
    await manager.query('UPDATE proposal SET state = $2, comment = $3, decided_by = $4 WHERE id = $1', [
      id,
      state,
      comment,
      decidedBy,
    ]);
  }

  async setRecordId(manager: EntityManager, id: string, recordId: string): Promise<void> {
    await manager.query('UPDATE proposal SET record_id = $2 WHERE id = $1', [id, recordId]);
  }

  async remove(manager: EntityManager, ids: string[]): Promise<void> {
    await manager.query('DELETE FROM proposal WHERE id = ANY ($1)', [ids]);
  }

  private where(
    condition: string,
    values: unknown[],
    manager = this.dataSource.manager,
  ): Promise<Proposal[]> {
    return manager.query(
      `SELECT id, type, state, kind, record_id AS "recordId", account_id AS "accountId", sender, message, edit, comment, created_at AS "createdAt"
       FROM proposal WHERE ${condition}`,
      values,
    );
  }
}
