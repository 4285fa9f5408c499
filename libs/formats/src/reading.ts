import type { Text } from '@metroon/language';
import type { Lexicon } from '@metroon/locales';
import type { InstitutionDraft, Message } from '@metroon/model';
import type { Gazetteer } from '@metroon/places';

/** Marks the texts of a row until its language has been worked out. `qaa` is for private use. */
export const PENDING_LANGUAGE = 'qaa';

export type Format = 'csv' | 'tsv' | 'xlsx' | 'geojson' | 'eag2012' | 'eag02';

/** A place in a file. In a workbook, `line` is the row. */
export interface Location {
  line?: number;
  sheet?: string;
  feature?: number;
}

export interface Problem extends Message, Location {
  severity: 'warning' | 'error';
}

export interface ColumnOverride {
  header: string;
  field: string;
  lang?: string;
}

export interface ReadOptions {
  lexicon: Lexicon;
  gazetteer: Gazetteer;
  /** Defaults for what the file does not say. */
  lang?: string;
  country?: string;
  encoding?: string;
  columns?: ColumnOverride[];
}

/** What one row, feature or document says of an institution. */
export interface Entry {
  at: Location;
  record: InstitutionDraft;
  /** The language of the row. */
  lang: string;
  /** As written. The importer looks them up in the vocabulary. */
  types: Text[];
  /** The source's own key for the row. It means nothing outside that source. */
  rowKey?: string;
  /** Without this, `corporate` is only the default, and must not make a private holder's address public. */
  statesHolderKind?: boolean;
  /** The source says that it is not for the public. */
  internal?: boolean;
}

export interface ColumnMapping {
  sheet?: string;
  mapped: { header: string; field: string; lang?: string }[];
  leftOver: string[];
}

export interface Reading {
  format: Format;
  encoding?: string;
  entries: Entry[];
  /** Rows that could not be read at all. Each has an error among the problems. */
  rejected: number;
  columns: ColumnMapping[];
  problems: Problem[];
}

export function warning(key: string, values: Message['values'], at: Location = {}): Problem {
  return { severity: 'warning', key: `import.${key}`, values, ...at };
}

export function rejection(key: string, values: Message['values'], at: Location = {}): Problem {
  return { ...warning(key, values, at), severity: 'error' };
}
