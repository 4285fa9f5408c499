import { fold, foldedWords } from '@metroon/language';
import type { RemarkWords } from './vocabulary/vocabulary';

/** Arabic writes "and", some prepositions and the article onto the word. */
const PREFIX = '(?:و?(?:[بل]?ال|لل|[بل])?)';

/** One language's `RemarkWords`, to look for in a text. */
export class RemarkSigns {
  private readonly patterns = new Map<keyof RemarkWords, RegExp>();

  constructor(private readonly words: RemarkWords) {}

  shows(sign: keyof RemarkWords, text: string): boolean {
    const pattern =
      this.patterns.get(sign) ??
      new RegExp(`(?:^| )${PREFIX}(?:${fold(this.words[sign]).replaceAll('*', '\\S*')})(?= |$)`, 'u');
    this.patterns.set(sign, pattern);
    return pattern.test(foldedWords(text).join(' '));
  }
}
