import { compact, foldedWords, originalOf, overlayText, valuesOf, type Text } from '@metroon/language';
import type { Lexicon } from '@metroon/locales';

const LONGEST_CODE = 80;

/** The types of institution (ISDIAH 5.1.5): the built-in ones, and those that the data brought. */
export class TypeVocabulary {
  /** The terms that `codeFor` made or translated. They are yet to be stored. */
  readonly additions = new Map<string, Text>();
  private readonly codesByWord = new Map<string, string>();

  constructor(
    private readonly lexicon: Lexicon,
    stored: Map<string, Text>,
  ) {
    for (const [code, label] of stored) this.learn(code, label);
  }

  /** The code of a type given by its code, or by its label or a synonym in any language. */
  find(word: string): string | undefined {
    return this.lexicon.meaning('types', word)?.code ?? this.codesByWord.get(compact(word));
  }

  /** The code of a type as a file words it. An unknown one joins the vocabulary. */
  codeFor(label: Text): string | undefined {
    const known = valuesOf(label)
      .map((word) => this.find(word))
      .find(Boolean);
    const code = known ?? foldedWords(originalOf(label).text).join('-').slice(0, LONGEST_CODE).toWellFormed();
    if (code && !this.lexicon.types.has(code)) {
      this.learn(code, label);
      this.additions.set(code, overlayText(this.additions.get(code), label));
    }
    return code || undefined;
  }

  private learn(code: string, label: Text): void {
    for (const word of [code, ...valuesOf(label)]) this.codesByWord.set(compact(word), code);
  }
}
