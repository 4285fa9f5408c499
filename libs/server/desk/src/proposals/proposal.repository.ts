import type { Account } from '@metroon/model';
import { newId } from '@metroon/store';
import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Any, Repository, type EntityManager } from 'typeorm';
import { grantValues, IN_SCOPE } from '../roster/roster.repository';
import { ProposalEntity } from './proposal.entity';

export type NewProposal = Omit<ProposalEntity, 'id' | 'state' | 'comment' | 'decidedBy' | 'createdAt'>;

const CLOSED_SHOWN = 500;

@Injectable()
export class ProposalRepository {
  constructor(@InjectRepository(ProposalEntity) private readonly proposals: Repository<ProposalEntity>) {}

  async create(manager: EntityManager, proposal: NewProposal): Promise<string> {
    const id = newId();
    await manager.withRepository(this.proposals).insert({ ...proposal, id });
    return id;
  }

  async get(manager: EntityManager, id: string): Promise<ProposalEntity | undefined> {
    return (await manager.withRepository(this.proposals).findOneBy({ id })) ?? undefined;
  }

  /**
   * The open ones, oldest first, or the latest of the closed, that someone may see.
   * Where the roster cannot tell, `isCertain` is false and the policy must be asked.
   */
  findVisible(account: Account, open: boolean): Promise<{ id: string; isCertain: boolean }[]> {
    return this.proposals.manager.query(
      `SELECT proposal.id, ($1 OR (account_id = $5) IS TRUE OR roster.id IS NOT NULL) AS "isCertain"
       FROM proposal LEFT JOIN roster ON roster.id = record_id
       WHERE (account_id = $5 OR $6 AND (roster.id IS NULL OR ${IN_SCOPE}))
         AND ${open ? `state = 'open' ORDER BY created_at, 1` : `state <> 'open' ORDER BY created_at DESC, 1 LIMIT ${CLOSED_SHOWN}`}`,
      [...grantValues(account), account.id, account.role !== 'archivist'],
    );
  }

  /** In the order of the ids. */
  async getMany(ids: string[]): Promise<ProposalEntity[]> {
    const found = await this.proposals.findBy({ id: Any(ids) });
    const byId = new Map(found.map((proposal) => [proposal.id, proposal]));
    return ids.flatMap((id) => byId.get(id) ?? []);
  }

  findByRecord(recordId: string, manager = this.proposals.manager): Promise<ProposalEntity[]> {
    return manager.withRepository(this.proposals).find({ where: { recordId }, order: { createdAt: 'ASC' } });
  }

  async close(
    manager: EntityManager,
    id: string,
    state: ProposalEntity['state'],
    comment: string | null,
    decidedBy: string,
  ): Promise<void> {
    await manager.withRepository(this.proposals).update({ id }, { state, comment, decidedBy });
  }

  async setRecordId(manager: EntityManager, id: string, recordId: string): Promise<void> {
    await manager.withRepository(this.proposals).update({ id }, { recordId });
  }

  async remove(manager: EntityManager, ids: string[]): Promise<void> {
    await manager.withRepository(this.proposals).delete({ id: Any(ids) });
  }
}
