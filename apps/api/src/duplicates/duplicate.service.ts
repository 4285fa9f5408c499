import { showText, UNDETERMINED } from '@metroon/language';
import { headingOf, type DuplicateQuery, type DuplicateView, type ItemList, type Pair } from '@metroon/model';
import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import type { Actor } from '../access/allow';
import { RecordStore } from '../editing/record-store';
import { DuplicateRepository } from './duplicate.repository';
import { pairKey } from './likely-pairs';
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
    private readonly store: RecordStore,
    private readonly dataSource: DataSource,
  ) {}

  async list({ account, lang }: Actor, { kind, cursor }: DuplicateQuery): Promise<ItemList<DuplicateView>> {
    const dismissed = await this.duplicates.distinctPairKeys();
    const open = (await this.finder.find[kind]()).filter(({ ids }) => !dismissed.has(pairKey(ids)));
    const records = await this.store
      .repository(kind)
      .getMany(this.dataSource.manager, [...new Set(open.flatMap(({ ids }) => ids))]);
    const overseen = await this.oversight.among(account, kind, records);
    const pairs = open.flatMap(({ ids, signs }) => {
      const [a, b] = ids.map((id) => overseen.get(id));
      return a && b && a.sample === b.sample ? [{ pair: [a, b], signs }] : [];
    });
    const end = cursor + PAGE_SIZE;
    return {
      total: pairs.length,
      items: pairs
        .slice(cursor, end)
        .map(({ pair, signs }) => ({ records: pair.map((one) => lineOf(one, lang)), signs })),
      next: end < pairs.length ? String(end) : null,
    };
  }

  async markDistinct({ account }: Actor, { kind, ids }: Pair): Promise<void> {
    for (const id of ids) await this.oversight.get(account, kind, id);
    await this.duplicates.addDistinctPair(ids);
  }
}
