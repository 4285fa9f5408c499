import { RosterService } from '@metroon/desk';
import { showText, UNDETERMINED } from '@metroon/language';
import {
  headingOf,
  type DuplicateList,
  type DuplicateQuery,
  type DuplicateView,
  type Pair,
} from '@metroon/model';
import { pageOf, type Actor } from '@metroon/platform';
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

  async list({ account, lang }: Actor, { kind, cursor }: DuplicateQuery): Promise<DuplicateList> {
    await this.roster.refresh(account);
    const unchecked = await this.finder.advance(kind);
    const { total, pairs } = await this.duplicates.findLikely(account, kind, cursor, PAGE_SIZE);
    const records = await this.store
      .repository(kind)
      .getMany(this.dataSource.manager, [...new Set(pairs.flatMap(({ ids }) => ids))]);
    const overseen = await this.oversight.among(account, kind, records);
    const items = pairs.flatMap(({ ids, signs }) => {
      const [a, b] = ids.map((id) => overseen.get(id));
      return a && b ? [{ records: [lineOf(a, lang), lineOf(b, lang)], signs }] : [];
    });
    return { ...pageOf(items, total, cursor + PAGE_SIZE), unchecked };
  }

  async markDistinct({ account }: Actor, { kind, ids }: Pair): Promise<void> {
    for (const id of ids) await this.oversight.get(account, kind, id);
    await this.duplicates.addDistinctPair(ids);
  }
}
