import { foldedWords, textIn } from '@metroon/language';
import type { Lexicon } from '@metroon/locales';
import type { Description } from '@metroon/model';

/** A built-in level by any of its names, or else a new one under the name given. */
export function readLevel(
  written: string | undefined,
  lang: string,
  lexicon: Lexicon,
): Pick<Description, 'level' | 'levelName'> {
  const code = foldedWords(written ?? '').join('-');
  if (!written || !code || code === 'otherlevel') return {};
  const known = lexicon.meaning('levels', written)?.code;
  return known
    ? { level: known }
    : { level: code.slice(0, 80).toWellFormed(), levelName: textIn(lang, written) };
}
