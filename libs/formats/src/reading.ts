import type { Text } from '@metroon/language';
import type { Lexicon } from '@metroon/locales';
import type { AuthorityDraft, DescriptionDraft, InstitutionDraft, Message } from '@metroon/model';
import type { Gazetteer } from '@metroon/places';
import type { SpillFile } from './spill-file';

/** Marks the texts of a row until its language has been worked out. `qaa` is for private use. */
export const PENDING_LANGUAGE = 'qaa';

export type Format =
  | 'csv'
  | 'tsv'
  | 'xlsx'
  | 'geojson'
  | 'jsonld'
  | 'eag2012'
  | 'eag02'
  | 'ead2002'
  | 'ead3'
  | 'oai_dc'
  | 'eac2010'
  | 'eac2'
  | 'eacBeta';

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
  /** Keeps the components of a finding aid out of memory. They can be read until it is closed. */
  spillFile?: SpillFile;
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
  /** From columns of their own, to be joined to the street of the first site. */
  streetParts?: { number?: string; secondLine?: string };
  /** Without this, `corporate` is only the default, and must not make a private holder's address public. */
  statesHolderKind?: boolean;
  /** The source says that it is not for the public. */
  internal?: boolean;
  /** It is marked as another directory's sample data. */
  sample?: boolean;
  /** It is a whole record from Metroon's own export. It is `intact` if nobody has edited it since. */
  exported?: { id?: string; fingerprint?: string; intact: boolean };
}

/** Prefixes a record's id to make its row key in our AtoM export. */
export const OWN_KEY = 'metroon-';

export interface ColumnMapping {
  sheet?: string;
  mapped: { header: string; field: string; lang?: string }[];
  leftOver: string[];
}

/** How a file names the holder of some material. */
export interface HolderHint {
  /** Identifiers of the holder, the most reliable first. */
  codes: string[];
  name?: string;
  country?: string;
  address?: string[];
  /** Who published the finding aid. It is often the holder, but that is not stated. */
  publisher?: string;
  /** Those of `codes` that only the header gives. They identify who maintains the finding aid. */
  agencyCodes?: string[];
  /** The file states no holder, and the body that it does name may only have published it. */
  inferred?: true;
}

export interface UnitEntry {
  at: Location;
  record: DescriptionDraft;
  /** The index of its parent among the units of its finding aid. */
  parent?: number;
  holder?: HolderHint;
  /** Set by the importer on a stored unit that is only there to show where the file's rows belong. */
  storedId?: string;
}

export interface FindingAid {
  /** Each parent before its children. The first is the top level. */
  units: [UnitEntry, ...UnitEntry[]];
  /** Its `source.id` is unique in the world, as an OAI identifier is, or only within one system, as a row key is. */
  idScope: 'holder' | 'world' | 'source';
  /** The row key of a parent that is not in the file. */
  parentKey?: string;
  /** The identifier of the OAI-PMH record that held it. */
  oaiId?: string;
  /** Its top level is marked as another directory's sample data. */
  sample?: boolean;
  /** True for rows of a table, which may omit unchanged fields. An XML document replaces the whole record. */
  partial: boolean;
}

export interface AuthorityEntry {
  at: Location;
  record: AuthorityDraft;
  partial: boolean;
  internal?: boolean;
  sample?: boolean;
  /** It is from a directory's own export: the whole record, in all its languages. */
  copy?: true;
}

export type RecordKind = 'institutions' | 'descriptions' | 'authorities';

export interface Reading {
  format: Format;
  encoding?: string;
  /** The kind of record that the file is about, and that `rejected` counts. */
  kind: RecordKind;
  entries: Entry[];
  findingAids: FindingAid[];
  authorities: AuthorityEntry[];
  /** The OAI identifiers of records that their source has deleted. */
  deletions: { id: string; at: Location }[];
  /** Rows that could not be read at all. Each has an error among the problems. */
  rejected: number;
  columns: ColumnMapping[];
  problems: Problem[];
}

export function emptyReading(format: Format, kind: RecordKind): Reading {
  return {
    format,
    kind,
    entries: [],
    findingAids: [],
    authorities: [],
    deletions: [],
    rejected: 0,
    columns: [],
    problems: [],
  };
}

export function warning(key: string, values: Message['values'], at: Location = {}): Problem {
  return { severity: 'warning', key: `import.${key}`, values, ...at };
}

export function rejection(key: string, values: Message['values'], at: Location = {}): Problem {
  return { ...warning(key, values, at), severity: 'error' };
}
