import { type Piece, splitPieces } from './pieces';
import { RemarkSigns } from './remark-signs';
import type { Meaning } from './token';
import { VOCABULARIES } from './vocabulary/index';
import { ROLES, type Vocabulary } from './vocabulary/vocabulary';

export interface Entry {
  meaning: Meaning;
  short: boolean;
  /** How many pieces the phrase has. */
  length: number;
}

const LONGEST_PHRASE = 7;

/** One language's vocabulary, indexed for the longest match. */
export class Lexicon {
  readonly monthMayLead: boolean;
  readonly remarks: RemarkSigns;
  private readonly entries = new Map<string, Entry>();
  private readonly endings: Set<string>;

  constructor(words: Vocabulary) {
    this.monthMayLead = words.monthMayLead ?? false;
    this.remarks = new RemarkSigns(words.remarks);
    this.endings = new Set(
      splitPieces(`${words.ordinalEndings.replaceAll('|', ' ')} º`).map(({ text }) => text),
    );
    for (const kind of ROLES) this.add(words.roles[kind] ?? '', { kind });
    words.days.forEach((names, day) => this.add(names, { kind: 'day', days: [day] }));
    words.months.forEach((names, index) => this.add(names, { kind: 'month', value: index + 1 }));
    words.ordinals.forEach((names, index) =>
      this.add(names, { kind: 'ordinal', value: index === 4 ? -1 : index + 1 }),
    );
    this.add(words.workingDays, { kind: 'day', days: [0, 1, 2, 3, 4] });
    this.add(words.weekend, { kind: 'day', days: [5, 6] });
    this.add(words.everyDay, { kind: 'day', days: [0, 1, 2, 3, 4, 5, 6] });
    for (const [key, names] of Object.entries(words.feasts)) {
      const dates = key.split(',').map((date) => ({
        month: Number(date.slice(0, 2)),
        day: Number(date.slice(3, 5)),
        weekday: date.slice(6) || undefined,
      }));
      this.add(names, { kind: 'feast', dates });
    }
    for (const [key, names] of Object.entries(words.easter)) {
      const dates = key.split(',').map((offset) => ({ easter: Number(offset) }));
      this.add(names, { kind: 'feast', dates });
    }
    for (const [minutes, names] of Object.entries(words.durations)) {
      this.add(names, { kind: 'duration', value: Number(minutes) });
    }
  }

  get(word: string): Entry | undefined {
    return this.entries.get(word);
  }

  match(pieces: readonly Piece[], index: number): Entry | undefined {
    let found: Entry | undefined;
    let phrase = '';
    for (const { text } of pieces.slice(index, index + LONGEST_PHRASE)) {
      phrase = phrase ? `${phrase} ${text}` : text;
      found = this.entries.get(phrase) ?? found;
    }
    return found;
  }

  isOrdinalEnding(word: string): boolean {
    return this.endings.has(word);
  }

  private add(phrases: string, meaning: Meaning): void {
    for (const phrase of phrases.split('|').filter(Boolean)) {
      const short = phrase.endsWith('.');
      const words = splitPieces(short ? phrase.slice(0, -1) : phrase).map(({ text }) => text);
      this.entries.set(words.join(' '), { meaning, short, length: words.length });
    }
  }
}

let built: Map<string, Lexicon> | undefined;

/** Built on first use, so that a page which only evaluates schedules does not pay for it. */
export function lexicons(): Map<string, Lexicon> {
  built ??= new Map(Object.entries(VOCABULARIES).map(([lang, words]) => [lang, new Lexicon(words)]));
  return built;
}
