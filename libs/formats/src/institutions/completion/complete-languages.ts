import { languageOfCountry, originalOf, scriptOfLanguage, UNDETERMINED } from '@metroon/language';
import { distinct, headingOf, PROSE_KEYS } from '@metroon/model';
import { settleLanguage } from '../../pending-language';
import { PENDING_LANGUAGE, warning, type Entry, type Problem } from '../../reading';
import { loadLanguageDetector, type DetectLanguage } from '../../text/detect-language';

const SCRIPTS = [
  'Grek',
  'Cyrl',
  'Arab',
  'Hebr',
  'Hang',
  'Hira',
  'Kana',
  'Hani',
  'Geor',
  'Armn',
  'Thai',
  'Deva',
  'Ethi',
  'Beng',
  'Taml',
].map((code) => ({ code, pattern: new RegExp(`\\p{sc=${code}}{2}`, 'u') }));
/** The writing systems that use Han characters, which `Intl` names as wholes. */
const USING_HAN = new Set(['Jpan', 'Kore', 'Hans', 'Hant', 'Hani', 'Hira', 'Kana', 'Hang']);
/** A short name is easily mistaken, so a language must have this share of a country's rows to be believed. */
const MINORITY_SHARE = 0.15;
const COUNTRY_SHARE = 0.25;
const FEWEST_WORDS = 4;

const nameOf = ({ record }: Entry): string => originalOf(headingOf(record)).text;
const scriptOf = (text: string): string => SCRIPTS.find(({ pattern }) => pattern.test(text))?.code ?? 'Latn';

function sampleOf(entry: Entry): string {
  const prose = PROSE_KEYS.map((key) => entry.record[key]?.texts[PENDING_LANGUAGE] ?? '');
  return [nameOf(entry), ...prose].join(' ');
}

function isWrittenIn(language: string, script: string): boolean {
  const usual = scriptOfLanguage(language) ?? '';
  return usual === script || (USING_HAN.has(usual) && USING_HAN.has(script));
}

/** The language of each of some texts that share a country and a script. */
function inferLanguages(
  texts: string[],
  script: string,
  country: string | undefined,
  detect: DetectLanguage,
): string[] {
  const results = texts.map((text) => detect(text.slice(0, 600)));
  const fits = new Set(
    distinct(results.map(({ language }) => language)).filter((tag) => tag && isWrittenIn(tag, script)),
  );
  const votes = results.map((result) =>
    fits.has(result.language) && result.isReliable() ? result.language : undefined,
  );
  const tally = Map.groupBy(
    votes.filter((vote) => vote !== undefined),
    (vote) => vote,
  );
  const share = (language: string): number => (tally.get(language)?.length ?? 0) / texts.length;
  const [leader] = [...(tally.size > 0 ? tally.keys() : fits)].sort(
    (a, b) => share(b) - share(a) || (a < b ? -1 : 1),
  );

  const local = country && languageOfCountry(country);
  const outvoted = leader !== undefined && share(leader) > 0.5 && local && share(local) < COUNTRY_SHARE;
  const byScript = script === 'Latn' ? UNDETERMINED : new Intl.Locale(`und-${script}`).maximize().language;
  // Neighbouring languages in Cyrillic or Han are told apart far better by the country than by a name.
  const usual =
    local && isWrittenIn(local, script) && (!outvoted || script !== 'Latn') ? local : (leader ?? byScript);
  return votes.map((vote) =>
    vote && script === 'Latn' && share(vote) >= MINORITY_SHARE && (tally.get(vote)?.length ?? 0) > 2
      ? vote
      : usual,
  );
}

/** The language of a name or passage that stands alone. `likely` are tried in turn where the text does not show it. */
export async function inferLanguage(text: string, likely: (string | undefined)[]): Promise<string> {
  const detect = await loadLanguageDetector();
  const script = scriptOf(text);
  const possible = likely.filter((tag) => tag !== undefined).filter((tag) => isWrittenIn(tag, script));
  const result = detect(text.slice(0, 600));
  // The detector is often sure of the wrong language on a few words, unless it names a likely one.
  const isBelieved = possible.includes(result.language) || text.split(/\s+/).length >= FEWEST_WORDS;
  if (isBelieved && result.isReliable() && isWrittenIn(result.language, script)) return result.language;
  return possible[0] ?? inferLanguages([text], script, undefined, detect)[0] ?? UNDETERMINED;
}

/** Infers the language of the entries that state none, from their text and their country. */
export async function completeLanguages(
  entries: Entry[],
): Promise<{ entries: Entry[]; problems: Problem[] }> {
  const open = entries.filter(({ lang }) => lang === PENDING_LANGUAGE);
  if (open.length === 0) return { entries, problems: [] };
  const detect = await loadLanguageDetector();
  const completed = new Map<Entry, Entry>();
  for (const [key, group] of Map.groupBy(
    open,
    (entry) => `${scriptOf(nameOf(entry))} ${entry.record.country ?? ''}`,
  )) {
    const [script = '', country] = key.split(' ');
    const languages = inferLanguages(group.map(sampleOf), script, country || undefined, detect);
    group.forEach((entry, index) => {
      const lang = languages[index] ?? UNDETERMINED;
      const { record, ...rest } = settleLanguage(entry, lang);
      completed.set(entry, { ...rest, lang, record: { ...record, inferredLanguage: lang } });
    });
  }
  const counts = Array.from(
    Map.groupBy(completed.values(), ({ lang }) => lang),
    ([lang, { length }]) => ({ lang, length }),
  );
  const languages = counts
    .sort((a, b) => b.length - a.length)
    .map(({ lang, length }) => `${lang} (${length})`);
  return {
    entries: entries.map((entry) => completed.get(entry) ?? entry),
    problems: [warning('languageInferred', { languages: languages.join(', ') })],
  };
}
