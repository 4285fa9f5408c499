import { assertMay, may, NO_SCOPE, ScopeService, type Scope } from '@metroon/identity';
import { showText } from '@metroon/language';
import { headingOf, type Account, type ReviewRule, type ReviewRuleView } from '@metroon/model';
import { isCountryCode } from '@metroon/places';
import { badParameter, type Actor } from '@metroon/platform';
import { countryTerm, RecordStore } from '@metroon/store';
import { Injectable } from '@nestjs/common';
import type { EntityManager } from 'typeorm';
import { ReviewRuleRepository } from './review-rule.repository';

@Injectable()
export class ReviewRuleService {
  constructor(
    private readonly rules: ReviewRuleRepository,
    private readonly scopes: ScopeService,
    private readonly store: RecordStore,
  ) {}

  /** An institution's rule overrides its country's. With neither, archivists publish directly. */
  async needsReview(
    { role }: Pick<Account, 'role'>,
    scopes: Scope[],
    manager?: EntityManager,
  ): Promise<boolean> {
    if (role !== 'archivist') return false;
    const rules = await this.rules.getAll(manager);
    return scopes.some(({ institutionIds, countries }) => {
      const own = rules.filter(({ value }) => institutionIds.includes(value));
      return (own.length > 0 ? own : rules.filter(({ value }) => countries.includes(value))).some(
        ({ review }) => review,
      );
    });
  }

  async list({ account, lang }: Actor): Promise<ReviewRuleView[]> {
    const views = [];
    for (const rule of await this.rules.getAll()) {
      if (!may(account, 'oversee', await this.scopeOf(rule))) continue;
      const name =
        rule.scope === 'country'
          ? countryTerm(rule.value, lang).label
          : showText(headingOf((await this.store.get('institution', rule.value)).record), lang);
      views.push({ ...rule, name });
    }
    return views;
  }

  async put({ account }: Actor, rule: ReviewRule): Promise<void> {
    assertMay(account, 'oversee', await this.scopeOf(rule));
    if (rule.scope === 'institution') await this.store.get('institution', rule.value);
    else if (!isCountryCode(rule.value)) throw badParameter('value');
    await this.rules.put(rule);
  }

  private async scopeOf({ scope, value }: ReviewRule): Promise<Scope> {
    return scope === 'country' ? { ...NO_SCOPE, countries: [value] } : this.scopes.ofHolder(value);
  }
}
