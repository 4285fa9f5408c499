import { languageBits } from '../../words/languages';
import { ARMENIAN, CYRILLIC, GEORGIAN, GREEK, pairsOf } from './romanisations';

/** The lowest and highest code unit of a script's folded letters. */
export type Script = readonly [number, number];

/** A way in which typed letters may stand for those of a text. */
export interface Spelling {
  /** The pairs of typed and written letters, by the first typed letter. */
  rules: Map<string, [string, string][]>;
  typedIn: Script;
  writtenIn: Script;
  /** The fewest typed letters to which it applies. */
  shortest: number;
  /** The languages to whose words it applies. */
  languages: number;
}

const LATIN: Script = [0x61, 0x7a];
const SCRIPTS = {
  latin: LATIN,
  greek: [0x3b1, 0x3c9],
  cyrillic: [0x430, 0x4ff],
  armenian: [0x561, 0x586],
  hebrew: [0x5d0, 0x5ea],
  arabic: [0x621, 0x6d3],
  georgian: [0x10d0, 0x10f0],
  han: [0x4e00, 0x9fff],
} satisfies Record<string, Script>;
const ALL_SCRIPTS: Script[] = Object.values(SCRIPTS);
const NO_SCRIPT: Script = [0, 0];
export const ANY_LANGUAGE = -1;

/** Traditional, simplified and Japanese forms of characters that are common in the names of archives and places. */
const HAN = `
  檔 档, 館 馆, 國 国, 書 书, 圖 图 図, 图 図, 學 学, 歷 历 歴, 历 歴, 縣 县 県, 县 県, 區 区, 臺 台, 灣 湾, 東 东,
  華 华, 廣 广 広, 广 広, 會 会, 資 资, 錄 录 録, 录 録, 記 记, 紀 纪, 獻 献, 處 处, 門 门, 龍 龙, 陝 陕, 蘇 苏, 寧 宁,
  遼 辽, 雲 云, 貴 贵, 慶 庆, 陽 阳, 漢 汉, 長 长, 島 岛, 軍 军, 發 发, 術 术, 藝 艺 芸, 際 际, 業 业, 傳 传 伝`;

const reversed = (pairs: [string, string][]): [string, string][] => pairs.map(([one, other]) => [other, one]);

function spelling(pairs: [string, string][], typedIn: Script, writtenIn: Script): Spelling {
  const rules: Spelling['rules'] = new Map();
  for (const pair of pairs) rules.set(pair[0].charAt(0), [...(rules.get(pair[0].charAt(0)) ?? []), pair]);
  return { rules, typedIn, writtenIn, shortest: 1, languages: ANY_LANGUAGE };
}

function romanisation(table: string, script: Script): Spelling[] {
  return [spelling(reversed(pairsOf(table)), LATIN, script), spelling(pairsOf(table), script, LATIN)];
}

function variants(table: string, script: Script, shortest: number): Spelling {
  return { ...spelling([...pairsOf(table), ...reversed(pairsOf(table))], script, script), shortest };
}

const SPELLINGS: Spelling[] = [
  ...romanisation(GREEK, SCRIPTS.greek),
  ...romanisation(CYRILLIC, SCRIPTS.cyrillic),
  ...romanisation(GEORGIAN, SCRIPTS.georgian),
  ...romanisation(ARMENIAN, SCRIPTS.armenian),
  variants('a ae aa, o oe, u ue', LATIN, 4),
  {
    ...spelling(reversed(pairsOf('s sh, z zh, c ch ts, d dj, j y')), LATIN, LATIN),
    shortest: 3,
    languages: languageBits('sr cs lt mk ru tr'),
  },
  {
    ...spelling(pairsOf('s sh, z zh, c ch, d dj'), LATIN, LATIN),
    shortest: 4,
    languages: languageBits('sr mk ru und'),
  },
  // Where a keyboard lacks і or ј, people type the Latin letter.
  variants('і и i, є е, ґ г, ь -, ъ -, ј и j', SCRIPTS.cyrillic, 4),
  variants('ء - ي و, ه ا, گ ك, ڤ ف, پ ب', SCRIPTS.arabic, 4),
  // Pointed Hebrew leaves out the vowel letters that unpointed Hebrew writes.
  variants('ו -, י -', SCRIPTS.hebrew, 4),
  variants(HAN, SCRIPTS.han, 1),
];

/** The script of a word's first letter. A number has none. */
export function scriptOf(word: string): Script {
  const code = word.charCodeAt(word.search(/\D/));
  return ALL_SCRIPTS.find(([lowest, highest]) => code >= lowest && code <= highest) ?? NO_SCRIPT;
}

/** Letter for letter. */
export function asTyped(word: string): Spelling {
  return spelling([], scriptOf(word), scriptOf(word));
}

export function otherSpellings(word: string): Spelling[] {
  const script = scriptOf(word);
  return SPELLINGS.filter(({ typedIn, shortest }) => typedIn === script && word.length >= shortest);
}

/** The ways of writing a few letters of another script in Latin ones. */
export function romanised(letters: string): string[] {
  const rules = otherSpellings(letters).find(
    ({ typedIn, writtenIn }) => typedIn !== LATIN && writtenIn === LATIN,
  )?.rules;
  const from = (at: number): string[] =>
    at === letters.length
      ? ['']
      : (rules?.get(letters.charAt(at)) ?? [])
          .filter(([typed]) => letters.startsWith(typed, at))
          .flatMap(([typed, written]) => from(at + typed.length).map((rest) => written + rest));
  return from(0);
}
