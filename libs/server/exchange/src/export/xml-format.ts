import { XML_DECLARATION } from '@metroon/formats';
import { fold } from '@metroon/language';
import type { RecordKind } from '@metroon/model';
import type { ExportFile, ExportFormat, ExportJob, Selection, XmlDocument } from './export-format';

const LONGEST_STEM = 60;

/** The id keeps two records with one identifier apart. */
export function fileStem(id: string, identifier = ''): string {
  const readable = fold(identifier)
    .replace(/[^a-z0-9]+/g, '-')
    .slice(0, LONGEST_STEM);
  return `${readable}-${id}`.replace(/-+/g, '-').replace(/^-/, '');
}

async function* declared(root: XmlDocument['root']): AsyncGenerator<string> {
  yield XML_DECLARATION;
  yield* root;
  yield '\n';
}

/** A format with one XML document for each record. OAI-PMH serves the same documents. */
export abstract class XmlFormat implements ExportFormat {
  readonly mediaType = 'application/xml';
  readonly layout = 'perRecord';
  abstract readonly name: string;
  abstract readonly kinds: readonly [RecordKind];
  abstract readonly namespace: string;
  /** The address of its XML schema. */
  abstract readonly schema: string;

  /** In the order of `ids`, without those that are no longer published. */
  abstract documents(job: ExportJob, ids: string[]): AsyncIterable<XmlDocument>;

  async *files(job: ExportJob, selection: Selection): AsyncGenerator<ExportFile> {
    for await (const { id, identifier, root } of this.documents(job, selection[this.kinds[0]] ?? []))
      yield { name: `${fileStem(id, identifier)}.xml`, content: declared(root) };
  }
}
