import { ATOM_FILES, atomHeader, atomLine, type AtomFile } from '@metroon/formats';
import { Locales } from '@metroon/locales';
import { Injectable } from '@nestjs/common';
import type { ExportFile, ExportFormat, ExportJob, Selection } from '../export-format';
import { AtomActors } from './atom-actors';
import { AtomHoldings } from './atom-holdings';
import type { AtomRun, RecordRows } from './atom-run';
import { AtomRepository } from './atom.repository';

const CHUNK_LENGTH = 2 ** 16;

async function* linesOf(
  job: ExportJob,
  file: AtomFile,
  records: AsyncIterable<RecordRows>,
): AsyncGenerator<string> {
  let chunk = atomHeader(file);
  for await (const { rows, notes, ...about } of records) {
    for (const note of notes) job.note({ ...note, ...about });
    for (const row of rows) chunk += atomLine(file, row);
    if (chunk.length < CHUNK_LENGTH) continue;
    yield chunk;
    chunk = '';
  }
  yield chunk;
}

@Injectable()
export class AtomCsvFormat implements ExportFormat {
  readonly name = 'atom-csv';
  readonly mediaType = 'text/csv; charset=utf-8';
  readonly kinds = ['institution', 'authority', 'description'] as const;
  readonly layout = 'set';

  constructor(
    private readonly repository: AtomRepository,
    private readonly actors: AtomActors,
    private readonly holdings: AtomHoldings,
    private readonly locales: Locales,
  ) {}

  /** The holders and creators of descriptions are exported too, or AtoM would create records with only a name. */
  async *files(job: ExportJob, selection: Selection): AsyncGenerator<ExportFile> {
    const { holders, creators } = await this.repository.getNamed(selection.description ?? []);
    const institutions = [...new Set([...(selection.institution ?? []), ...holders])];
    const authorities = [...new Set([...(selection.authority ?? []), ...creators])];
    const run: AtomRun = {
      lang: job.lang,
      translate: this.locales.translator(job.lang),
      actors: new Map(),
      repositories: new Map(),
    };
    const file = (kind: AtomFile, records: AsyncIterable<RecordRows>): ExportFile => ({
      name: kind.name,
      content: linesOf(job, kind, records),
    });

    if (selection.authority || authorities.length > 0) {
      yield file(ATOM_FILES.authorities, this.actors.authorities(run, authorities));
      yield file(ATOM_FILES.relationships, this.actors.relationships(run, authorities));
    }
    if (selection.institution || institutions.length > 0)
      yield file(ATOM_FILES.institutions, this.holdings.institutions(run, institutions));
    if (selection.description)
      yield file(ATOM_FILES.descriptions, this.holdings.descriptions(run, selection.description));
  }
}
