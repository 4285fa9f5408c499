import { ExportService, writeFiles, type ExportFormat, type ExportNote } from '@metroon/exchange';
import { findLanguage } from '@metroon/language';
import { ExplainedError, type RecordKind } from '@metroon/model';
import { Settings } from '@metroon/platform';
import { EXIT, type Terminal } from './terminal';
import { withDirectory, type DataOptions } from './with-directory';

export interface ExportFlags extends DataOptions {
  format?: string;
  out?: string;
  kind?: string[];
  lang?: string;
  json?: boolean;
}

const KINDS: Record<string, RecordKind> = {
  institutions: 'institution',
  descriptions: 'description',
  authorities: 'authority',
};

function unknownValue(name: string, value: string, choices: string[]): ExplainedError {
  return new ExplainedError('usage.choice', { name, value, choices: choices.join(', ') });
}

/** A single file has institutions unless other kinds are named. A set of files has all that it can. */
function kindsFor({ kinds, layout }: ExportFormat, named: string[] | undefined): readonly RecordKind[] {
  const offered = Object.entries(KINDS).filter(([, kind]) => kinds.includes(kind));
  if (!named) return layout === 'file' ? kinds.slice(0, 1) : kinds;
  return named
    .flatMap((list) => list.split(','))
    .map((word) => {
      const [, kind] = offered.find(([name]) => name === word) ?? [];
      if (!kind)
        throw unknownValue(
          '--kind',
          word,
          offered.map(([name]) => name),
        );
      return kind;
    });
}

export async function runExport(terminal: Terminal, flags: ExportFlags): Promise<number> {
  const { format: name, out } = flags;
  if (!name || !out) throw new ExplainedError('usage.missingValue', { name: name ? '--out' : '--format' });
  const lang = flags.lang === undefined ? terminal.lang : findLanguage(flags.lang);
  if (!lang) throw new ExplainedError('usage.lang', { value: flags.lang ?? '' });
  const { publicOrigin: origin } = new Settings(process.env);
  const notes: ExportNote[] = [];

  const { files, records } = await withDirectory(terminal, flags, async (app) => {
    const exports = app.get(ExportService);
    const format = exports.formats().find((one) => one.name === name);
    if (!format)
      throw unknownValue(
        '--format',
        name,
        exports.formats().map((one) => one.name),
      );
    const selection = await exports.everything(kindsFor(format, flags.kind));
    const job = await exports.job({ lang, origin }, (note) => notes.push(note));
    return {
      files: await writeFiles(format.files(job, selection), out, format.layout !== 'file'),
      records: Object.values(selection).reduce((sum, ids) => sum + ids.length, 0),
    };
  });

  const said = notes.map(({ kind, id, label, ...message }) => ({
    kind,
    id,
    label,
    message: terminal.translate(message),
  }));
  if (flags.json) terminal.printJson({ records, files, notes: said });
  else {
    for (const { id, label, message } of said)
      terminal.print(`${label} (${id}): ${message}`.replaceAll('\n', ' '));
    terminal.print(terminal.text('cli.exported', { records, files, path: out }));
  }
  return EXIT.done;
}
