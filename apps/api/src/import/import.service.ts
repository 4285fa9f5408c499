import { readFile, type Problem, type Reading } from '@metroon/formats';
import { Lexicon } from '@metroon/locales';
import { ExplainedError } from '@metroon/model';
import { Gazetteer } from '@metroon/places';
import { Injectable } from '@nestjs/common';
import { PublishedRepository } from '../publishing/published.repository';
import { EntryImportService, type FileContext } from './entry-import.service';
import { filesAt, type ImportFile } from './import-files';
import type { ImportOptions } from './import-options';
import { noCounts, totalOf, type FileReport } from './import-report';
import { ImportRunRepository } from './import-run.repository';

/** Fewer changes than this leave the planner's statistics good enough. */
const TIDY_AFTER = 200;

const byPlace = (a: Problem, b: Problem): number =>
  a.sheet === b.sheet || !a.sheet || !b.sheet
    ? (a.line ?? 0) - (b.line ?? 0)
    : a.sheet.localeCompare(b.sheet);

@Injectable()
export class ImportService {
  constructor(
    private readonly runs: ImportRunRepository,
    private readonly entries: EntryImportService,
    private readonly published: PublishedRepository,
    private readonly lexicon: Lexicon,
    private readonly gazetteer: Gazetteer,
  ) {}

  /** Each file is one transaction: an import that is interrupted leaves it out altogether. */
  async run(
    options: ImportOptions,
    paths: string[],
    onFile?: (report: FileReport) => void,
  ): Promise<FileReport[]> {
    return this.runs.session(options.dryRun ?? false, async (manager) => {
      const importRunId = await this.runs.create(manager, paths, options.source ?? null);
      const reports: FileReport[] = [];
      for await (const file of filesAt(paths)) {
        const provenance = { author: options.author, source: `import:${file.name}`, importRunId };
        const report = await this.importFile({ manager, file: file.name, options, provenance }, file);
        reports.push(report);
        onFile?.(report);
      }
      const { created, updated } = totalOf(reports);
      if (!options.dryRun && created + updated >= TIDY_AFTER) await this.published.tidy(manager);
      return reports;
    });
  }

  private async importFile(context: FileContext, source: ImportFile): Promise<FileReport> {
    const { file, options } = context;
    let reading: Reading;
    try {
      reading = await readFile(source.read(), {
        ...options,
        lexicon: this.lexicon,
        gazetteer: this.gazetteer,
      });
    } catch (error) {
      const { key, values, line } =
        error instanceof ExplainedError
          ? error
          : new ExplainedError('import.unreadable', { cause: String(error) });
      const problems: Problem[] = [{ severity: 'error', key, values, line }];
      return { file, rows: 0, columns: [], institutions: { ...noCounts(), rejected: 1 }, problems };
    }
    const { counts, problems } = await this.runs.exclusively(context.manager, (manager) =>
      this.entries.store({ ...context, manager }, reading),
    );
    const { format, encoding, columns, entries, rejected } = reading;
    return {
      file,
      format,
      encoding,
      columns,
      rows: entries.length + rejected,
      institutions: counts,
      problems: [...reading.problems, ...problems].sort(byPlace),
    };
  }
}
