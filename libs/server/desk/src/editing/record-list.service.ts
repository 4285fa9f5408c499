import { maintainerScopes, may, ScopeService } from '@metroon/identity';
import { foldedWords } from '@metroon/language';
import type { ItemList, RecordKind, RecordListQuery } from '@metroon/model';
import { pageOf, type Actor } from '@metroon/platform';
import type { AnyRecord, RecordSelection, Stored, StoredInstitution } from '@metroon/store';
import { Injectable } from '@nestjs/common';
import { DeskLineRepository } from '../roster/desk-line.repository';
import { RosterService } from '../roster/roster.service';
import {
  childrenOf,
  creatorsUnder,
  creatorsWith,
  liveUnits,
  removedUnits,
  unitsAtAllLevels,
} from '../roster/selection.repository';
import { EditingService } from './editing.service';

/** The first search of a large directory reads this many units, and each later one as many more. */
const UNITS_READ_PER_SEARCH = 20_000;

type Page = ItemList<Stored<AnyRecord>> & { unsearched?: number };

/** Pages through the records that someone may edit. The database filters, counts and sorts them. */
@Injectable()
export class RecordListService {
  constructor(
    private readonly lines: DeskLineRepository,
    private readonly roster: RosterService,
    private readonly editing: EditingService,
    private readonly scopes: ScopeService,
  ) {}

  async page(actor: Actor, kind: RecordKind, query: RecordListQuery): Promise<Page> {
    const { q = '', removed, cursor, limit } = query;
    const words = foldedWords(q);
    if (kind === 'institution') return this.roster.page(actor, { words, removed }, query);
    const selection = await (kind === 'description' ? this.units(actor, query) : this.creators(actor, query));
    const searchesUnits = kind === 'description' && words.length > 0;
    const unsearched = await this.lines.catchUp(selection, searchesUnits ? UNITS_READ_PER_SEARCH : undefined);
    const reference = searchesUnits && /[0-9]/.test(q) ? q : undefined;
    const { total, ids } = await this.lines.page(selection, {
      words,
      reference,
      lang: actor.lang,
      cursor,
      limit,
    });
    const page = pageOf(await this.lines.getRecords(kind, ids), total, cursor + limit);
    return unsearched > 0 ? { ...page, unsearched } : page;
  }

  private async units(
    actor: Actor,
    { q = '', institution, parent, fonds, removed = false }: RecordListQuery,
  ): Promise<RecordSelection> {
    const { account } = actor;
    if (parent) {
      await this.editing.getOwn(actor, { kind: 'description', id: parent });
      const mine = [];
      for (const id of await this.lines.findHoldersBelow(parent))
        if (may(account, 'edit', await this.scopes.ofHolder(id))) mine.push(id);
      return childrenOf(parent, mine, removed);
    }
    let holderIds;
    if (institution) holderIds = [(await this.chosen(actor, institution)).id];
    else if (account.role !== 'admin') holderIds = await this.roster.findHolderIds(account);
    if (removed) return removedUnits(holderIds);
    return q.trim() && !fonds ? unitsAtAllLevels(holderIds) : liveUnits(holderIds, fonds);
  }

  private async creators(
    actor: Actor,
    { institution, removed = false }: RecordListQuery,
  ): Promise<RecordSelection> {
    const { account } = actor;
    if (institution) return creatorsWith(maintainerScopes(await this.chosen(actor, institution)), removed);
    if (account.role === 'archivist')
      return creatorsWith(await this.roster.findMaintainerScopes(account), removed);
    if (account.role === 'registrar') await this.roster.refresh(account);
    return creatorsUnder(account, removed);
  }

  private chosen(actor: Actor, id: string): Promise<StoredInstitution> {
    return this.editing.getOwn(actor, { kind: 'institution', id }) as Promise<StoredInstitution>;
  }
}
