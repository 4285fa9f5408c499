import { ReviewRuleService, type NewProposal } from '@metroon/desk';
import { ScopeService, type Scope } from '@metroon/identity';
import { Locales } from '@metroon/locales';
import { distinct, ExplainedError } from '@metroon/model';
import { recordName, RecordStore } from '@metroon/store';
import { Injectable } from '@nestjs/common';
import { DataSource, type EntityManager } from 'typeorm';
import { RunScopeService } from '../../uploads/run-scope.service';
import type { Written } from '../../uploads/run.repository';
import type { Delivery, Subject } from './delivery';

const MOST_NAMED = 10;

/** Checks what a harvested record wrote against the access policy and the review rules. `inside` is its transaction. */
@Injectable()
export class HarvestRightsService {
  constructor(
    private readonly store: RecordStore,
    private readonly scopes: ScopeService,
    private readonly runScope: RunScopeService,
    private readonly rules: ReviewRuleService,
    private readonly locales: Locales,
    private readonly dataSource: DataSource,
  ) {}

  /** Throws `ExplainedError` if it is out of scope. Resolves to whether an archivist's change would need review. */
  async check({ account, source }: Delivery, touched: Written[], inside: EntityManager): Promise<boolean> {
    const outside = this.dataSource.manager;
    await this.runScope
      .check(account, touched, { inside, outside, checked: new Set() })
      .catch((error: unknown) => {
        throw error instanceof ExplainedError ? new ExplainedError('harvest:errors.outOfScope') : error;
      });
    const scopes: Scope[] = [];
    for (const { kind, id, before, after } of touched)
      for (const [record, manager] of [
        [before, outside],
        [after, inside],
      ] as const) {
        // A unit with no holder of its own has the scope of its top level, which is also in `touched`.
        const inherits = record && 'parentId' in record && record.parentId && !record.holderId;
        if (record && !inherits) scopes.push(await this.scopes.of(kind, record, id, manager));
      }
    const { institutionId } = source.settings;
    if (institutionId && scopes.some(({ institutionIds }) => !institutionIds.includes(institutionId)))
      throw new ExplainedError('harvest:errors.outOfScope');
    return this.rules.needsReview({ role: 'archivist' }, distinct(scopes), inside);
  }

  /** The proposal that stands for a held record in the review queue. */
  async propose(
    { account: { lang }, source }: Delivery,
    oaiId: string,
    { kind, id }: Subject,
    written: Written[],
    inside: EntityManager,
  ): Promise<NewProposal> {
    const before = await this.store.repository(kind).getAny(this.dataSource.manager, id);
    const { record, removed } = await this.store.get(kind, id, inside);
    const translate = this.locales.translator(lang);
    const lines = written.slice(0, MOST_NAMED).map((one) => {
      const outcome = one.action === 'remove' ? 'removed' : one.before ? 'updated' : 'created';
      return `${translate({ key: `upkeep:outcomes.${outcome}` })}: ${recordName(one.after, lang).text}`;
    });
    const harvest = { sourceId: source.id, oaiId, scope: await this.scopes.of(kind, record, id, inside) };
    return {
      type: removed ? 'removal' : 'change',
      kind,
      recordId: id,
      accountId: null,
      sender: { name: source.settings.name, email: null, lang },
      message: [
        translate({ key: 'harvest:proposal', values: { id: oaiId, total: written.length } }),
        ...lines,
      ].join('\n'),
      edit: { version: before?.version ?? 0, base: before?.record ?? null, record, harvest },
    };
  }
}
