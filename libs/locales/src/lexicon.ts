import { compact, foldedWords, type Text } from '@metroon/language';
import type { Locales } from './locales';

/** The groups of `import.json` that map a word in a file to one of our codes. */
const GROUPS = [
  'columns',
  'types',
  'siteKinds',
  'holderKinds',
  'statuses',
  'levelsOfDetail',
  'levels',
  'entityTypes',
  'relations',
  'answers',
  'periods',
] as const;

type Group = (typeof GROUPS)[number];
type ImportWords = Record<Group, Record<string, string[]>> &
  Record<
    'placeholders' | 'genericWords' | 'municipalWords' | 'fillerWords' | 'totals' | 'privateWords',
    string[]
  >;
type Labels = Record<Exclude<Group, 'columns'> | 'isdiah', Record<string, string>>;

export interface Meaning {
  code: string;
  /** The word's place in its list. Earlier words are surer signs. */
  rank: number;
}

/** The words that files use for things, gathered from every language. */
export class Lexicon {
  /** The built-in types of institution, by code. */
  readonly types = new Map<string, Text>();
  /** The built-in levels of description, by code. */
  readonly levels = new Map<string, Text>();
  private readonly meanings = new Map<string, Meaning>();
  private readonly placeholders = new Set<string>();
  private readonly privateWords: string[] = [];
  private readonly totals = new Set<string>();
  private readonly genericWords = new Set<string>();
  private readonly municipalWords = new Set<string>();
  private readonly fillerWords = new Set<string>();

  constructor(private readonly locales: Locales) {
    const sources = locales.languages.map((tag) => ({
      tag,
      words: locales.read<ImportWords>(tag, 'import'),
      labels: locales.read<Labels>(tag, 'standards'),
    }));
    for (const { words } of sources) {
      for (const group of GROUPS) {
        for (const [code, list] of Object.entries(words[group] ?? {})) {
          [code, ...list].forEach((word, rank) => this.learn(group, word, { code, rank }));
        }
      }
      for (const word of words.placeholders ?? []) this.placeholders.add(foldedWords(word).join(' '));
      for (const phrase of words.privateWords ?? [])
        this.privateWords.push(` ${foldedWords(phrase).join(' ')} `);
      for (const word of words.totals ?? []) this.totals.add(compact(word));
      for (const word of (words.genericWords ?? []).flatMap(foldedWords)) this.genericWords.add(word);
      for (const word of (words.municipalWords ?? []).flatMap(foldedWords)) this.municipalWords.add(word);
      for (const word of (words.fillerWords ?? []).flatMap(foldedWords)) this.fillerWords.add(word);
    }
    for (const { tag, labels } of sources) {
      for (const group of GROUPS) {
        for (const [code, label] of Object.entries(labels[group === 'columns' ? 'isdiah' : group] ?? {})) {
          for (const word of [code, label]) this.learn(group, word, { code, rank: 0 });
        }
      }
      for (const group of ['types', 'levels'] as const) {
        for (const [code, label] of Object.entries(labels[group] ?? {})) {
          const known = this[group].get(code) ?? { original: tag, texts: {} };
          this[group].set(code, { ...known, texts: { ...known.texts, [tag]: label } });
        }
      }
    }
  }

  meaning(group: Group, word: string): Meaning | undefined {
    return this.meanings.get(`${group}:${compact(word)}`);
  }

  /** Whether a cell only says that there is nothing to say: "Non communiqué", "n/a", a dash. */
  isPlaceholder(value: string): boolean {
    if (value.length > 40) return false;
    return /^[\s\p{Pd}?._/*]*$/u.test(value) || this.placeholders.has(foldedWords(value).join(' '));
  }

  /** Whether a type of institution may mean a private person, though not surely. */
  suggestsPrivate(type: string): boolean {
    const words = ` ${foldedWords(type).join(' ')} `;
    return this.privateWords.some((phrase) => words.includes(phrase));
  }

  /** Whether a cell begins the row that sums up a table: "Total", "Total: 19". */
  isTotal(value: string): boolean {
    return this.totals.has(compact(value).replace(/\d+$/, ''));
  }

  /** Says in a text's own language that it gives the times of closing. */
  closed(lang: string, times: string): string {
    return this.locales.translator(lang)({ key: 'record.closed', values: { times } });
  }

  /** The words of a name that tell one archive from another. */
  distinctiveWords(name: string): string[] {
    return foldedWords(name).filter((word) => !this.genericWords.has(word));
  }

  /** What a folded word does in a name: it says that a town runs the body, names its kind, or only joins other words. */
  roleInName(word: string): 'municipal' | 'filler' | 'kind' | 'distinctive' {
    if (this.municipalWords.has(word)) return 'municipal';
    if (this.fillerWords.has(word)) return 'filler';
    return this.genericWords.has(word) ? 'kind' : 'distinctive';
  }

  private learn(group: Group, word: string, meaning: Meaning): void {
    const key = `${group}:${compact(word)}`;
    if (!this.meanings.has(key)) this.meanings.set(key, meaning);
  }
}
