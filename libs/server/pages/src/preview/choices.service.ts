import { Lexicon } from '@metroon/locales';
import type { EditorChoices, Term } from '@metroon/model';
import { COUNTRY_CODES } from '@metroon/places';
import type { Reader } from '@metroon/platform';
import { TermRepository, VocabularyService } from '@metroon/store';
import { Injectable } from '@nestjs/common';

@Injectable()
export class ChoicesService {
  constructor(
    private readonly vocabulary: VocabularyService,
    private readonly terms: TermRepository,
    private readonly lexicon: Lexicon,
  ) {}

  async get({ interfaceLang: lang }: Reader): Promise<EditorChoices> {
    const { compare } = new Intl.Collator(lang);
    const sorted = async (facet: 'type' | 'country', codes: string[]): Promise<Term[]> =>
      codes
        .map(await this.vocabulary.labeller(facet, codes, lang))
        .sort((a, b) => compare(a.label.text, b.label.text));
    const types = new Set([...this.lexicon.types.keys(), ...(await this.terms.labels('type')).keys()]);
    return { types: await sorted('type', [...types]), countries: await sorted('country', COUNTRY_CODES) };
  }
}
