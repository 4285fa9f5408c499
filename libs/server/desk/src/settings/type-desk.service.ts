import { overlayText, showText, valuesOf, type Text } from '@metroon/language';
import { Lexicon } from '@metroon/locales';
import type { TypeView } from '@metroon/model';
import { badParameter, HttpProblem, type Reader } from '@metroon/platform';
import { RecordStore, TermRepository, VocabularyService } from '@metroon/store';
import { Injectable } from '@nestjs/common';

/** Keeps the vocabulary of institution types (ISDIAH 5.1.5). */
@Injectable()
export class TypeDeskService {
  constructor(
    private readonly terms: TermRepository,
    private readonly vocabulary: VocabularyService,
    private readonly store: RecordStore,
    private readonly lexicon: Lexicon,
  ) {}

  async list({ lang, interfaceLang }: Reader): Promise<TypeView[]> {
    const labels = new Map(this.lexicon.types);
    for (const [code, label] of await this.terms.labels('type'))
      labels.set(code, overlayText(labels.get(code), label));
    const { compare } = new Intl.Collator(interfaceLang);
    return Array.from(labels, ([code, label]) => ({
      code,
      label,
      builtIn: this.lexicon.types.has(code),
    })).sort((a, b) => compare(showText(a.label, lang).text, showText(b.label, lang).text));
  }

  async create(label: Text): Promise<TypeView> {
    const types = await this.vocabulary.types();
    const name = valuesOf(label).find((word) => types.find(word));
    if (name) throw new HttpProblem(409, 'council:errors.typeExists', { name });
    const code = types.codeFor(label);
    if (!code) throw badParameter('label');
    await this.terms.put('type', code, label);
    return { code, label, builtIn: false };
  }

  async update(reader: Reader, code: string, label: Text): Promise<TypeView> {
    if (!(await this.list(reader)).some((type) => type.code === code)) throw new HttpProblem(404, 'notFound');
    await this.terms.put('type', code, label);
    return { code, label, builtIn: this.lexicon.types.has(code) };
  }

  async remove(code: string): Promise<void> {
    if (this.lexicon.types.has(code)) throw new HttpProblem(409, 'council:errors.typeKept');
    if ((await this.terms.labels('type', [code])).size === 0) throw new HttpProblem(404, 'notFound');
    if (!(await this.store.transaction((manager) => this.terms.removeUnusedType(manager, code))))
      throw new HttpProblem(409, 'council:errors.typeKept');
  }
}
