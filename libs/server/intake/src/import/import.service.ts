import { readFile, SpillFile, warning, type Problem, type Reading, type RecordKind } from '@metroon/formats';
import { Lexicon } from '@metroon/locales';
import { ExplainedError } from '@metroon/model';
import { Gazetteer } from '@metroon/places';
import { ImportRunRepository, isBareName, PublishedInstitutionRepository, WriteLock } from '@metroon/store';
import { Injectable } from '@nestjs/common';
import { ArchivalImportService } from './archival-import.service';
import { EntryImportService } from './entry-import.service';
import { RelinkHoldersService } from './holders/relink-holders.service';
import { filesAt, type ImportFile } from './import-files';
import type { FileContext, ImportOptions, Matched } from './import-options';
import { emptyTally, totalOf, type FileReport, type Tally } from './import-report';
import { countSamples, splitOffSample } from './sample-part';

/** Fewer changes than this leave the planner's statistics good enough. */
export const TIDY_AFTER = 200;

const byPlace = (a: Problem, b: Problem): number =>
  a.sheet === b.sheet || !a.sheet || !b.sheet
    ? (a.line ?? 0) - (b.line ?? 0)
    : a.sheet.localeCompare(b.sheet);

/** PostgreSQL's classes of error that the data causes. */
const DATA_ERROR_CODE = /^(21|22|23|54)\w{3}$/;

/**
 * An error that a file's data caused rejects only that file. Any other, such as an outage, is rethrown and
 * ends the run.
 */
function faultOfFile(error: unknown): ExplainedError {
  if (error instanceof ExplainedError) return error;
  if (!DATA_ERROR_CODE.test(String((error as NodeJS.ErrnoException).code))) throw error;
  return new ExplainedError('import.unstorable', { cause: (error as Error).message });
}

@Injectable()
export class ImportService {
  constructor(
    private readonly runs: ImportRunRepository,
    private readonly lock: WriteLock,
    private readonly entries: EntryImportService,
    private readonly archival: ArchivalImportService,
    private readonly holders: RelinkHoldersService,
    private readonly published: PublishedInstitutionRepository,
    private readonly lexicon: Lexicon,
    private readonly gazetteer: Gazetteer,
  ) {}

  async run(
    options: ImportOptions,
    paths: string[],
    onFile?: (report: FileReport) => void,
  ): Promise<FileReport[]> {
    return this.runFiles(options, paths, filesAt(paths), onFile);
  }

  /** Each file is one transaction: an import that is interrupted leaves it out altogether. */
  async runFiles(
    options: ImportOptions,
    names: string[],
    files: AsyncIterable<ImportFile> | Iterable<ImportFile>,
    onFile?: (report: FileReport) => void,
  ): Promise<FileReport[]> {
    return this.runs.session(options.dryRun ?? false, async (manager) => {
      const importRunId = await this.runs.create(manager, {
        paths: names,
        sourceName: options.source ?? null,
        sample: options.sample ?? false,
      });
      const reports: FileReport[] = [];
      for await (const file of files) {
        const provenance = { author: options.author, source: `import:${file.name}`, importRunId };
        const context = { manager, file: file.name, options, provenance, relinksHolders: true };
        const report = await this.importFile(context, file);
        reports.push(report);
        onFile?.(report);
      }
      const changes = Object.values(totalOf(reports)).reduce(
        (sum, { created, updated }) => sum + created + updated,
        0,
      );
      if (!options.dryRun && changes >= TIDY_AFTER) await this.published.tidy(manager);
      return reports;
    });
  }

  /** Imports one file into a run that the caller has created. */
  importFile(context: FileContext, file: ImportFile): Promise<FileReport> {
    const spillFile = new SpillFile();
    return this.readAndStore(context, file, spillFile).finally(() => spillFile.close());
  }

  private async readAndStore(
    context: FileContext,
    source: ImportFile,
    spillFile: SpillFile,
  ): Promise<FileReport> {
    const { file, options } = context;
    const refusal = (kind: RecordKind, { key, values, line }: ExplainedError): FileReport => {
      const tally = emptyTally();
      tally[kind].rejected = 1;
      return { file, rows: 0, columns: [], ...tally, problems: [{ severity: 'error', key, values, line }] };
    };
    let reading: Reading;
    try {
      reading = await readFile(source.open(), {
        ...options,
        spillFile,
        lexicon: this.lexicon,
        gazetteer: this.gazetteer,
      });
    } catch (error) {
      return refusal(
        source.likelyKind(),
        error instanceof ExplainedError
          ? error
          : new ExplainedError('import.unreadable', { cause: String(error) }),
      );
    }
    try {
      return await this.lock.hold(context.manager, async (manager) => {
        await this.runs.configureTransaction(manager, context.provenance.importRunId);
        return this.store({ ...context, manager }, reading);
      });
    } catch (error) {
      return { ...refusal(reading.kind, faultOfFile(error)), columns: reading.columns };
    }
  }

  private async store(context: FileContext, reading: Reading): Promise<FileReport> {
    await context.options.prepare?.(context, reading);
    const { format, encoding, columns, kind, entries, findingAids, authorities, rejected } = reading;
    const parts = [];
    for (const part of splitOffSample(context, reading)) parts.push(await this.storePart(...part));
    await context.options.inspect?.(context, {
      findingAids: parts.flatMap(({ matched }) => matched.findingAids),
      authorities: parts.flatMap(({ matched }) => matched.authorities),
    });
    const tally = totalOf(parts.map((part) => part.tally));
    tally[kind].rejected += rejected;
    const rows = findingAids.reduce(
      (sum, { units }) => sum + units.length,
      entries.length + authorities.length + rejected,
    );
    const samples = countSamples(reading);
    const bareNames = [...entries, ...authorities].filter(({ record }) => isBareName(record)).length;
    const problems = [
      ...reading.problems,
      ...(bareNames > 0 ? [warning('bareNames', { number: bareNames })] : []),
      ...(samples > 0 ? [warning('markedAsSample', { number: samples })] : []),
      ...parts.flatMap((part) => part.problems),
    ].sort(byPlace);
    return { file: context.file, format, encoding, columns, rows, ...tally, problems };
  }

  private async storePart(
    context: FileContext,
    reading: Reading,
  ): Promise<{ tally: Tally; problems: Problem[]; matched: Matched }> {
    const listed = reading.entries.length > 0 ? await this.entries.store(context, reading) : undefined;
    const { tally, problems, matched, learnedKeys } = await this.archival.store(context, reading);
    const relinked = context.relinksHolders
      ? await this.holders.relink(context, listed?.changes ?? [], learnedKeys)
      : [];
    return {
      tally: totalOf([tally, { ...emptyTally(), ...(listed && { institutions: listed.counts }) }]),
      problems: [...(listed?.problems ?? []), ...problems, ...relinked],
      matched,
    };
  }
}
