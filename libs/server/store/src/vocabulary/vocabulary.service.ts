import { Lexicon } from '@metroon/locales';
import type { FacetName } from '@metroon/model';
import { Injectable } from '@nestjs/common';
import type { EntityManager } from 'typeorm';
import { TermLabels, type Labeller } from './term-labels';
import { TermRepository } from './term.repository';
import { TypeVocabulary } from './type-vocabulary';

@Injectable()
export class VocabularyService {
  constructor(
    private readonly terms: TermRepository,
    private readonly lexicon: Lexicon,
  ) {}

  async types(manager?: EntityManager): Promise<TypeVocabulary> {
    return new TypeVocabulary(this.lexicon, await this.terms.labels('type', undefined, manager));
  }

  async saveTypes(manager: EntityManager, { additions }: TypeVocabulary): Promise<void> {
    await this.terms.add(manager, 'type', additions);
  }

  /** Fetches the labels of some values of a facet, for one reader. */
  async labeller(facet: FacetName, values: string[], lang: string): Promise<Labeller> {
    const stored = facet === 'country' ? undefined : await this.terms.labels(facet, [...new Set(values)]);
    return new TermLabels(this.lexicon.types, { [facet]: stored }).of(facet, lang);
  }

  async allLabels(): Promise<TermLabels> {
    const [type, region] = await Promise.all([this.terms.labels('type'), this.terms.labels('region')]);
    return new TermLabels(this.lexicon.types, { type, region });
  }
}
