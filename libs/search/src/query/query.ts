/** How near a word of a text is to the word that was typed. Nearer is greater. */
export const CLOSENESS = {
  /** One or two typing errors away. */
  typo: 1,
  /** It begins with what was typed, in the same script or another. */
  beginning: 2,
  /** It means the same, or is a compound with what was typed in it. */
  related: 3,
  /** Another inflection. */
  inflection: 4,
  /** The same word in another script or spelling. */
  spelling: 5,
  exact: 6,
} as const;

export type Closeness = (typeof CLOSENESS)[keyof typeof CLOSENESS];

/** The words of the vocabulary that stand for a typed word, by their numbers. */
export type Forms = ReadonlyMap<number, Closeness>;

/** One typed word. A text must have one of its forms, or else one form of each of its parts. */
export interface Clause {
  /** Folded. */
  typed: string;
  /** Where it stands in `query.typed`, as offsets for `slice`. */
  span?: [number, number];
  forms: Forms;
  /** The halves of a compound: `stadtarchiv` finds "Archiv der Stadt". */
  parts?: Forms[];
  /** A word such as "the" or "de", which a record may lack. It still earns points. */
  optional?: boolean;
}

export interface Query {
  typed: string;
  clauses: Clause[];
  /** The runs of clauses that stood in quotes. Their words must follow one another. */
  phrases: Clause[][];
  /** The `wholeKey` of each whole name or identifier that the query may be. */
  wholes: string[];
}

export interface QueryOptions {
  /** Also take words that are a typing error away. */
  lenient?: boolean;
  /** Gives the word under which a country is indexed, if some folded words, written together, name one. */
  findCountry?: (words: string) => string | undefined;
}
