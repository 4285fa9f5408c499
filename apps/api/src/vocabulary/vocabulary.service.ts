import { overlayText, showText, UNDETERMINED, type Text } from '@metroon/language';
import { Lexicon } from '@metroon/locales';
import type { FacetName, Term } from '@metroon/model';
import { countryName, isCountryCode } from '@metroon/places';
import { Injectable } from '@nestjs/common';
import type { EntityManager } from 'typeorm';
import { TermRepository } from './term.repository';
import { TypeVocabulary } from './type-vocabulary';

export type Labeller = (value: string) => Term;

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
    if (facet === 'country') return (code) => countryTerm(code, lang);
    const builtIn = facet === 'type' ? this.lexicon.types : new Map<string, Text>();
    const stored = await this.terms.labels(facet, [...new Set(values)]);
    return (value) => {
      const own = stored.get(value);
      const label = own ? overlayText(builtIn.get(value), own) : builtIn.get(value);
      return { value, label: label ? showText(label, lang) : { text: value, lang: UNDETERMINED } };
    };
  }
}

export function countryTerm(code: string, reader: string): Term {
  const [lang = 'en'] = Intl.DisplayNames.supportedLocalesOf(reader);
  return { value: code, label: { text: isCountryCode(code) ? countryName(code, lang) : code, lang } };
}
