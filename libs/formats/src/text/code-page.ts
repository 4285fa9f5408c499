import { baseLanguage, languageOfCountry } from '@metroon/language';
import { ExplainedError } from '@metroon/model';
import iconv from 'iconv-lite';
import { loadLanguageDetector } from './detect-language';

interface CodePage {
  name: string;
  script: string;
  /** Empty for the code pages that serve every Western language. */
  languages: string[];
}

/** Where the text fits several equally well, the earlier is the likelier. */
const CODE_PAGES: CodePage[] = [
  { name: 'windows-1252', script: 'Latin', languages: [] },
  {
    name: 'windows-1250',
    script: 'Latin',
    languages: ['pl', 'cs', 'sk', 'sl', 'hr', 'bs', 'hu', 'ro', 'sr'],
  },
  { name: 'windows-1254', script: 'Latin', languages: ['tr'] },
  { name: 'windows-1257', script: 'Latin', languages: ['lt', 'lv', 'et'] },
  { name: 'macintosh', script: 'Latin', languages: [] },
  { name: 'cp850', script: 'Latin', languages: [] },
  { name: 'windows-1253', script: 'Greek', languages: ['el'] },
  { name: 'iso-8859-7', script: 'Greek', languages: ['el'] },
  { name: 'windows-1251', script: 'Cyrillic', languages: ['ru', 'uk', 'be', 'bg', 'mk', 'sr'] },
  { name: 'windows-1256', script: 'Arabic', languages: ['ar', 'fa', 'ur'] },
  { name: 'windows-1255', script: 'Hebrew', languages: ['he', 'yi'] },
];

const SAMPLE_BYTES = 200_000;
/** Runs of letters and bytes above ASCII, which are words in every code page. */
const WORD_BYTES = /[A-Za-z\x80-\xff]+/g;
/** The marks that real text has beside its letters. */
const PUNCTUATION = /[\s’‘“”„«»–—…•·°ºª€£§©®№´،؛؟¿¡]+/u;

/** Signs that a word is garbled, as those read in the wrong code page are. */
const MISSPELLINGS: Record<string, RegExp[]> = {
  any: [/[^\p{L}\p{M}]/u, /\p{Ll}(?![A-Z])\p{Lu}/u, /^\p{Lu}(?![A-Z])\p{Lu}\p{Ll}{2}/u],
  Latin: [/[^A-Za-z]{4}/, /^[^A-Za-z]{3}$/, /[ƒˆµ]/, /^(?![A-Z])\p{Lu}[a-z]*(?![A-Z])\p{Lu}$/u],
  Greek: [
    /ς./,
    /\p{Ll}σ$/u,
    /[άέήίόύώΐΰ].*[άέήίόύώΐΰ]|ΰ/,
    /^\p{L}[α-ω]{6,}$/u,
    /[^αεουάέόύΑΕΟΥ][ϊϋΪΫ]|^[ϊϋΪΫ]/u,
    /[βγδζθκμπτφχψ]{3}/iu,
    /\p{L}{3}[βγδζθκλμπτφχψ]$/iu,
  ],
  Cyrillic: [
    /^[ьыъ]|[аеиоуыэюя][ьыъ]|[^аеиоуэюяіїєё]й./iu,
    /[^аеиоуыэюяіїєёъьр]{5}/iu,
    /^[^аеиоуыэюяіїєёър]{4,}$/iu,
  ],
  Arabic: [/ة\p{L}|^\p{M}|[ىء]\p{L}{2}/u],
  Hebrew: [/[ךםןףץ]\p{L}|\p{L}{2}[כמנצ]$|\p{M}/u],
};

function misspelt(word: string, { script }: CodePage): boolean {
  if (/^[A-Za-z]*$/.test(word)) return false;
  // Names in Latin letters occur in any file, but no word mixes two scripts.
  const mixed = script !== 'Latin' && /\p{sc=Latin}/u.test(word);
  return (
    mixed || [...(MISSPELLINGS.any ?? []), ...(MISSPELLINGS[script] ?? [])].some((rule) => rule.test(word))
  );
}

function faults(words: Buffer[], page: CodePage): number {
  return words.filter((bytes) => {
    const word = iconv.decode(bytes, page.name);
    // A dash or a quote inside a word is a letter of another code page.
    return (
      /\p{L}[‘“”„…•°£§©®¿¡]\p{L}/u.test(word) || word.split(PUNCTUATION).some((part) => misspelt(part, page))
    );
  }).length;
}

/** The code page in which the words of a file are best spelt. Throws if two scripts fit equally well. */
export async function guessCodePage(
  bytes: Buffer,
  hints: { lang?: string; country?: string },
): Promise<string> {
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const runs = new Set(sample.toString('latin1').match(WORD_BYTES));
  const words = [...runs].filter((run) => /[\x80-\xff]/.test(run)).map((run) => Buffer.from(run, 'latin1'));
  const scored = CODE_PAGES.map((page) => ({ page, faults: faults(words, page) }));
  const fewest = Math.min(...scored.map((score) => score.faults));
  const fitting = scored
    .filter((score) => score.faults <= fewest + words.length / 50)
    .map(({ page }) => page);
  const best = scored.filter((score) => score.faults === fewest).map(({ page }) => page);

  const expected = hints.lang ? baseLanguage(hints.lang) : hints.country && languageOfCountry(hints.country);
  const hinted = fitting.find((page) => expected && page.languages.includes(expected));
  const chosen =
    fewest > Math.max(1, words.length / 3) ? undefined : (hinted ?? (await byLanguage(sample, best)));
  if (chosen) return chosen.name;

  const [example = sample] = words.sort((a, b) => b.length - a.length);
  const readings = best.slice(0, 3).map(({ name }) => `${name}: ${iconv.decode(example, name)}`);
  throw new ExplainedError('import.ambiguousEncoding', { readings: readings.join('; ') });
}

async function byLanguage(sample: Buffer, pages: CodePage[]): Promise<CodePage | undefined> {
  const [first] = pages;
  if (pages.length === 1) return first;
  if (first?.script !== 'Latin')
    return pages.every(({ script }) => script === first?.script) ? first : undefined;
  const detect = await loadLanguageDetector();
  const spoken = pages.find(({ name, script, languages }) => {
    const words = iconv.decode(sample, name).match(/[A-Za-z]*(?![A-Za-z])\p{L}+/gu) ?? [];
    const result = detect(words.join(' '));
    return script === 'Latin' && result.isReliable() && languages.includes(result.language);
  });
  return spoken ?? first;
}
