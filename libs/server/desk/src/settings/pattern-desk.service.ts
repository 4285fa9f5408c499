import { assertMay, may, NO_SCOPE, type Scope } from '@metroon/identity';
import type { Pattern, PatternView } from '@metroon/model';
import { COUNTRY_CODES } from '@metroon/places';
import { badParameter, HttpProblem, type Actor } from '@metroon/platform';
import { countryTerm } from '@metroon/store';
import { Injectable } from '@nestjs/common';
import { isTemplate } from './identifier-template';
import { PatternRepository } from './pattern.repository';

const scopeOfCountry = (country: string): Scope => ({ ...NO_SCOPE, countries: [country] });

@Injectable()
export class PatternDeskService {
  constructor(private readonly patterns: PatternRepository) {}

  /** Every country that this person oversees as a whole, with its pattern if it has one. */
  async list({ account, lang, interfaceLang }: Actor): Promise<PatternView[]> {
    const templates = await this.patterns.templates();
    const { compare } = new Intl.Collator(interfaceLang);
    return COUNTRY_CODES.filter((country) => may(account, 'oversee', scopeOfCountry(country)))
      .map((country) => ({
        country,
        name: countryTerm(country, lang).label,
        template: templates.get(country) ?? null,
      }))
      .sort((a, b) => compare(a.name.text, b.name.text));
  }

  async update({ account }: Actor, pattern: Pattern): Promise<void> {
    assertMay(account, 'oversee', scopeOfCountry(pattern.country));
    if (!COUNTRY_CODES.includes(pattern.country)) throw badParameter('country');
    if (pattern.template && !isTemplate(pattern.template))
      throw new HttpProblem(422, 'council:errors.template');
    await this.patterns.put(pattern);
  }
}
