import { RosterService } from '@metroon/desk';
import { showText, UNDETERMINED } from '@metroon/language';
import {
  headingOf,
  type DistinctPair,
  type DuplicateList,
  type DuplicateQuery,
  type DuplicateView,
  type ItemList,
  type MergeableKind,
  type Pair,
  type PairAddress,
} from '@metroon/model';
import { itemList, pageOf, type Actor } from '@metroon/platform';
import { RecordStore } from '@metroon/store';
import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import { DuplicateRepository } from './duplicate.repository';
import { Oversight, type Mergeable } from './oversight';
import { PairFinder } from './pair-finder';

const PAGE_SIZE = 25;

function lineOf({ id, record }: Mergeable, lang: string): DuplicateView['records'][number] {
  const town = 'sites' in record ? record.sites[0]?.city : undefined;
  const dates = 'sites' in record ? undefined : record.datesOfExistence;
  const detail = town ? showText(town, lang) : dates ? { text: dates.text, lang: UNDETERMINED } : null;
  return { id, name: showText(headingOf(record), lang), identifier: record.identifier, detail };
}

@Injectable()
export class DuplicateService {
  constructor(
    private readonly finder: PairFinder,
    private readonly duplicates: DuplicateRepository,
    private readonly oversight: Oversight,
    private readonly roster: RosterService,
    private readonly store: RecordStore,
    private readonly dataSource: DataSource,
  ) {}

  async list(actor: Actor, { kind, cursor }: DuplicateQuery): Promise<DuplicateList> {
    await this.roster.refresh(actor.account);
    const unchecked = await this.finder.advance(kind);
    const { total, pairs } = await this.duplicates.findLikely(actor.account, kind, cursor, PAGE_SIZE);
    return { ...pageOf(await this.withRecords(actor, kind, pairs), total, cursor + PAGE_SIZE), unchecked };
  }

  async listDistinct(actor: Actor, { kind, cursor }: DuplicateQuery): Promise<ItemList<DistinctPair>> {
    await this.roster.refresh(actor.account);
    const page = itemList(await this.duplicates.findDistinct(actor.account, kind), {
      cursor,
      limit: PAGE_SIZE,
    });
    return { ...page, items: await this.withRecords(actor, kind, page.items) };
  }

  async markDistinct({ account }: Actor, { kind, ids }: Pair): Promise<void> {
    for (const id of ids) await this.oversight.get(account, kind, id);
    await this.duplicates.addDistinctPair(ids);
  }

  async unmarkDistinct({ account }: Actor, { kind, first, second }: PairAddress): Promise<void> {
    for (const id of [first, second]) await this.oversight.get(account, kind, id);
    await this.duplicates.removeDistinctPair([first, second]);
  }

  /** Replaces the ids of each pair with its records, and drops a pair unless the actor oversees both. */
  private async withRecords<One extends Pick<Pair, 'ids'>>(
    { account, lang }: Actor,
    kind: MergeableKind,
    pairs: One[],
  ): Promise<(Omit<One, 'ids'> & DistinctPair)[]> {
    const records = await this.store
      .repository(kind)
      .getMany(this.dataSource.manager, [...new Set(pairs.flatMap(({ ids }) => ids))]);
    const overseen = await this.oversight.among(account, kind, records);
    return pairs.flatMap(({ ids, ...rest }) => {
      const [a, b] = ids.map((id) => overseen.get(id));
      return a && b ? [{ records: [lineOf(a, lang), lineOf(b, lang)], ...rest }] : [];
    });
  }
}
