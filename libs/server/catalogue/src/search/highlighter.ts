import type { ShownText } from '@metroon/language';
import type { Highlight } from '@metroon/model';
import {
  correctionOf,
  passageOf,
  wholeKey,
  type Query,
  type SearchedText,
  type Vocabulary,
} from '@metroon/search';

/** Shows where a result has the words of a query. */
export class Highlighter {
  constructor(
    private readonly query: Query,
    private readonly vocabulary: Vocabulary,
    private readonly isLenient: boolean,
  ) {}

  /** A passage is shown only for words that the name lacks. `texts` come with the most important first. */
  of(name: ShownText, texts: () => SearchedText[]): Highlight {
    const { query, vocabulary } = this;
    const found = passageOf(name.text, query, vocabulary);
    const inName = found?.text === name.text ? found : undefined;
    const lacking = query.clauses.flatMap(({ optional }, at) =>
      optional || inName?.clauses.includes(at) ? [] : [at],
    );
    const marks = inName?.marks ?? [];
    let passage: Highlight['passage'] = null;
    let most = 0;
    for (const { field, text, lang } of lacking.length > 0 ? texts() : []) {
      if (field === 'identifier' && query.wholes.includes(wholeKey(text)))
        return { name: marks, passage: { text, lang, marks: [[0, text.length]] } };
      const other = passageOf(text, query, vocabulary);
      const supplied = lacking.filter((at) => other?.clauses.includes(at)).length;
      if (other && supplied > most) {
        passage = { text: other.text, lang, marks: other.marks };
        most = supplied;
      }
      if (most === lacking.length) break;
    }
    return { name: marks, passage };
  }

  /** The query as the best result spells it, if it was found in spite of a typing error. */
  async didYouMean(textsOfBest: () => Promise<SearchedText[]> | SearchedText[]): Promise<string | undefined> {
    if (!this.isLenient) return undefined;
    return correctionOf(
      this.query,
      (await textsOfBest()).map(({ text }) => text),
      this.vocabulary,
    );
  }
}
