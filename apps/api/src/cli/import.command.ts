import { isKnownEncoding, parseColumnOverride } from '@metroon/formats';
import {
  hasErrors,
  ImportService,
  type FileReport,
  type ImportOptions,
  type Progress,
} from '@metroon/intake';
import { findLanguage } from '@metroon/language';
import { ExplainedError } from '@metroon/model';
import { findCountry } from '@metroon/places';
import { describeFile, describeTotal, reportAsJson } from './import-output';
import { EXIT, type Terminal } from './terminal';
import { withDirectory, type DataOptions } from './with-directory';

export interface ImportFlags
  extends
    DataOptions,
    Pick<
      ImportOptions,
      'draft' | 'dryRun' | 'publishInternal' | 'lang' | 'country' | 'source' | 'holder' | 'encoding'
    > {
  json?: boolean;
  column?: string[];
}

/** A file with fewer rows is done before anyone wonders. */
const LONG_FILE_ROWS = 500;
const PROGRESS_INTERVAL_MS = 1000;

function recognised(
  name: string,
  value: string | undefined,
  find: (value: string) => string | undefined,
): string | undefined {
  const found = value === undefined ? undefined : find(value);
  if (value !== undefined && found === undefined) throw new ExplainedError(`usage.${name}`, { value });
  return found;
}

function progressPrinter(terminal: Terminal): (progress: Progress) => void {
  let last = { stage: '', time: 0 };
  return ({ stage, ...values }) => {
    if (
      values.total < LONG_FILE_ROWS ||
      (stage === last.stage && Date.now() - last.time < PROGRESS_INTERVAL_MS)
    )
      return;
    last = { stage, time: Date.now() };
    terminal.tell(terminal.text(`progress.${stage}`, values));
  };
}

export async function runImport(terminal: Terminal, paths: string[], flags: ImportFlags): Promise<number> {
  const { draft, dryRun, publishInternal, source, holder, json } = flags;
  const options: ImportOptions = {
    author: terminal.author,
    draft,
    dryRun,
    publishInternal,
    source,
    holder,
    lang: recognised('lang', flags.lang, findLanguage),
    country: recognised('country', flags.country, findCountry),
    encoding: recognised('encoding', flags.encoding, (name) => (isKnownEncoding(name) ? name : undefined)),
    columns: flags.column?.map(parseColumnOverride),
    onProgress: progressPrinter(terminal),
  };
  const onFile = (report: FileReport): void => {
    if (!json) terminal.print(describeFile(terminal, report));
  };
  const reports = await withDirectory(terminal, flags, (app) =>
    app.get(ImportService).run(options, paths, onFile),
  );
  if (json) terminal.printJson(reportAsJson(terminal, reports));
  else terminal.print(describeTotal(terminal, reports, options));
  return hasErrors(reports) ? EXIT.failed : EXIT.done;
}
