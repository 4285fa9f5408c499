import type { AtomActor, AtomContext, AtomOutput } from '@metroon/formats';
import type { ExportNote } from '../export-format';

/** The state of one export. Each file refers to the records of those before it by the names given there. */
export interface AtomRun extends AtomContext {
  actors: Map<string, AtomActor>;
  repositories: Map<string, string>;
}

/** A record's rows, with the record that their notes are about. */
export type RecordRows = AtomOutput & Pick<ExportNote, 'kind' | 'id' | 'label'>;

export function withNewName({ rows, notes }: AtomOutput, heading: string, name: string): AtomOutput {
  return {
    rows,
    notes: name === heading ? notes : [{ key: 'eac:atom.renamed', values: { name } }, ...notes],
  };
}
