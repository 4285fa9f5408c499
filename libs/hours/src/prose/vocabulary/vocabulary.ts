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
  /** Harmless in a remark, but casts doubt on any hours in its sentence. */
  'hedge',
  'filler',
] as const;
export type Role = (typeof ROLES)[number];

/** Spellings separated by `|`. Case and accents do not matter. */
type Phrases = string;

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
  /** By month and day, as `12-25`. */
  feasts: Record<string, Phrases>;
  /** By days from Easter Sunday, with commas between several. */
  easter: Record<string, Phrases>;
  /** By length in minutes. */
  durations: Record<string, Phrases>;
  roles: Partial<Record<Role, Phrases>>;
}
