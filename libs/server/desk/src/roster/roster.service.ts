import type { Grant, ItemList } from '@metroon/model';
import { pageOf, type Actor } from '@metroon/platform';
import type { StoredInstitution } from '@metroon/store';
import { Injectable } from '@nestjs/common';
import { RosterRepository, type RosterFilter } from './roster.repository';

/** Lists the institutions that someone may edit, without loading them all. */
@Injectable()
export class RosterService {
  private refreshed: Promise<unknown> = Promise.resolve();

  constructor(private readonly roster: RosterRepository) {}

  /**
   * Whatever reads the roster calls this first. Callers queue, so that a large import is caught up with only once.
   * An archivist skips the queue, and catches up with only their own institutions.
   */
  refresh({ role, institutionIds }: Grant): Promise<void> {
    if (role === 'archivist') return this.roster.refresh(institutionIds);
    const turn = this.refreshed.then(() => this.roster.refresh());
    this.refreshed = turn.catch(() => undefined);
    return turn;
  }

  async findIds(grant: Grant, filter: RosterFilter = {}): Promise<string[]> {
    await this.refresh(grant);
    return this.roster.findIds(grant, filter);
  }

  /** The institutions in scope that hold any description. */
  async findHolderIds(grant: Grant): Promise<string[]> {
    await this.refresh(grant);
    return this.roster.findHolderIds(grant);
  }

  /** The scopes under which the institutions in scope maintain authority records. */
  async findMaintainerScopes(grant: Grant): Promise<string[]> {
    await this.refresh(grant);
    return this.roster.findMaintainerScopes(grant);
  }

  async page(
    { account, lang }: Actor,
    filter: RosterFilter,
    { cursor, limit }: { cursor: number; limit: number },
  ): Promise<ItemList<StoredInstitution>> {
    await this.refresh(account);
    const items = await this.roster.page(account, filter, { lang, cursor, limit });
    return pageOf(items, await this.roster.count(account, filter), cursor + limit);
  }
}
