/** Words that only say what part they play in a sentence. */
export const ROLES = [
  'to',
  /** Joins a range in some languages and points at one time in all: "à", "alle". */
  'at',
  'from',
  'until',
  'between',
  'and',
  'or',
  'open',
  'closed',
  'except',
  'only',
  'also',
  'otherwise',
  'appointment',
  /** Counts as an appointment only next to `required`. */
  'booking',
  'required',
  'advised',
  'not',
  'holiday',
  'ofMonth',
  'restOfYear',
  'morning',
  'afternoon',
  'am',
  'pm',
  'noon',
  'hour',
  'minute',
  'lastEntry',
  'lastOrder',
  'beforeClosing',
  /** Follows a period of notice: "in advance". */
  'notice',
  /** Days, weeks and months as lengths of time. */
  'period',
  'room',
  /** Another service or audience, whose hours are not the reading room's. */
  'service',
  /** Stands for the reading room unless one is named too. */
  'library',
  'contact',
  /** About time, but too loose to compute. */
  'vague',
  /** Names a closure, and is vague unless the dates stand beside it: "summer", "patron saint". */
  'occasion',
  /** A day at the end of a range, and otherwise a season of unknown length. */
  'christmas',
  /** After "first" or "second" and before a month. */
  'halfMonth',
  /** A period, except before a date: "los días 24 y 31". */
  'dayWord',
  /** Harmless in a remark, but casts doubt on any hours in its sentence. */
  'hedge',
  'filler',
] as const;
export type Role = (typeof ROLES)[number];

/** Spellings separated by `|`. Case and accents do not matter. */
type Phrases = string;

/** What tells a remark that keeps visitors away from a harmless one. `*` stands for the rest of a word. */
export interface RemarkWords {
  /** Moving, building works and disasters. */
  upheaval: Phrases;
  /** Says by itself that something has stopped. */
  halted: Phrases;
  /** Counts only together with `visiting`. */
  denial: Phrases;
  visiting: Phrases;
  /** What may be denied or halted without harm: pens, copies, the need to book. */
  aside: Phrases;
  /** Asks the visitor to get in touch. */
  arranging: Phrases;
}

export interface Vocabulary {
  /** From Monday. A final full stop marks a form that may be cut short or be an everyday word. */
  days: Phrases[];
  months: Phrases[];
  /** Whether some writers mean 1 February by 02/01. */
  monthMayLead?: boolean;
  workingDays: Phrases;
  weekend: Phrases;
  everyDay: Phrases;
  /** First to fourth, then last. */
  ordinals: Phrases[];
  ordinalEndings: Phrases;
  /** By month and day, as `12-25`, or `04-26 Sa` if only on that weekday. */
  feasts: Record<string, Phrases>;
  /** By days from Easter Sunday, with commas between several. */
  easter: Record<string, Phrases>;
  /** By length in minutes. */
  durations: Record<string, Phrases>;
  roles: Partial<Record<Role, Phrases>>;
  remarks: RemarkWords;
}
