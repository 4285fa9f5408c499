import type { Message, RecordKind } from '@metroon/model';

/** Something that a format had to leave out of a record or put into it. */
export interface ExportNote extends Message {
  kind: RecordKind;
  id: string;
  /** The name or title by which a person recognises the record. */
  label: string;
}

export interface ExportJob {
  /** For a format that has room for one language only, and for the words that a format needs of its own. */
  lang: string;
  /** Where the directory is served, if that is known. */
  origin: string | undefined;
  /** The directory's name: who hands the records out. */
  agency: string;
  note(note: ExportNote): void;
}

/** The ids of published records. That of a description stands for it and all below it. */
export type Selection = Partial<Record<RecordKind, string[]>>;

export type Chunks = AsyncIterable<string | Uint8Array> | Iterable<string | Uint8Array>;

export interface ExportFile {
  name: string;
  /** To be read to its end before the next file is asked for. */
  content: Chunks;
}

export interface ExportFormat {
  readonly name: string;
  readonly mediaType: string;
  /** The kinds of record that it can carry. */
  readonly kinds: readonly RecordKind[];
  /** Exactly one file; or a folder, with a file for each record or with a set of files that belong together. */
  readonly layout: 'file' | 'perRecord' | 'set';
  files(job: ExportJob, selection: Selection): AsyncIterable<ExportFile>;
}

export interface XmlDocument {
  id: string;
  /** Its file is named after this. */
  identifier: string | undefined;
  /** The root element, with every namespace that it needs and no XML declaration. */
  root: AsyncIterable<string> | Iterable<string>;
}
