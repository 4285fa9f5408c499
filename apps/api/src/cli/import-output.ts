import type { ColumnMapping, Format, Problem } from '@metroon/formats';
import { RECORD_KINDS, totalOf, type FileReport, type ImportOptions, type Tally } from '@metroon/intake';
import type { Terminal } from './terminal';

const FORMAT_NAMES: Record<Format, string> = {
  csv: 'CSV',
  tsv: 'TSV',
  xlsx: 'XLSX',
  geojson: 'GeoJSON',
  jsonld: 'JSON-LD',
  eag2012: 'EAG 2012',
  eag02: 'EAG 0.2',
  ead2002: 'EAD 2002',
  ead3: 'EAD3',
  oai_dc: 'OAI-PMH, Dublin Core',
  eac2010: 'EAC-CPF 2010',
  eac2: 'EAC-CPF 2.0',
  eacBeta: 'EAC beta',
};
/** Of each kind of warning in a file. Errors are all shown, and `--json` has everything. */
const WARNINGS_SHOWN = 10;

function describeColumns(terminal: Terminal, { sheet, mapped, leftOver }: ColumnMapping): string[] {
  const width = Math.min(40, Math.max(...mapped.map(({ header }) => header.length)));
  return [
    sheet === undefined ? terminal.text('report.columns') : terminal.text('report.sheetColumns', { sheet }),
    ...mapped.map(
      ({ header, field, lang }) => `  ${header.padEnd(width)} → ${field}${lang ? `@${lang}` : ''}`,
    ),
    ...(leftOver.length > 0 ? [terminal.text('report.leftOver', { columns: leftOver.join(', ') })] : []),
  ];
}

function describeProblems(terminal: Terminal, { file, problems }: FileReport): string[] {
  const describe = (problem: Problem): string => {
    const place = [file, problem.sheet, problem.line, problem.feature && `#${problem.feature}`]
      .filter((part) => part !== undefined)
      .join(':');
    return `${place}: ${terminal.text(`report.${problem.severity}`)}: ${terminal.translate(problem)}`;
  };
  const kinds = Map.groupBy(problems, ({ severity, key }) => (severity === 'error' ? severity : key));
  return [...kinds].flatMap(([kind, all]) => {
    const shown = kind === 'error' ? all : all.slice(0, WARNINGS_SHOWN);
    const number = all.length - shown.length;
    return [
      ...shown.map(describe),
      ...(number > 0 ? [`  ${terminal.text('report.moreWarnings', { number })}`] : []),
    ];
  });
}

function describeCounts(terminal: Terminal, tally: Tally): string[] {
  const kinds = RECORD_KINDS.filter((kind) => Object.values(tally[kind]).some(Boolean));
  return kinds.map((kind) => terminal.text(`report.${kind}`, tally[kind]));
}

export function describeFile(terminal: Terminal, report: FileReport): string {
  const { file, format, encoding, rows, columns } = report;
  if (!format) return `${describeProblems(terminal, report).join('\n')}\n`;
  const details = [
    ...columns.flatMap((mapping) => describeColumns(terminal, mapping)),
    ...describeProblems(terminal, report),
    terminal.text('report.rows', { rows }),
    ...describeCounts(terminal, report),
  ];
  const kind = [FORMAT_NAMES[format], encoding].filter(Boolean).join(', ');
  return [`${file} (${kind})`, ...details.map((line) => `  ${line}`), ''].join('\n');
}

export function describeTotal(
  terminal: Terminal,
  reports: FileReport[],
  { dryRun, draft }: ImportOptions,
): string {
  const notes = [draft && !dryRun && 'report.draft', dryRun && 'report.dryRun'].flatMap((key) =>
    key ? [terminal.text(key)] : [],
  );
  const totals = reports.length > 1 ? describeCounts(terminal, totalOf(reports)) : [];
  return [...totals, ...notes].join('\n');
}

export function reportAsJson(terminal: Terminal, reports: FileReport[]): object {
  const problems = reports.flatMap(({ file, problems }) =>
    problems.map((problem) => {
      const { severity, line = null, sheet, feature, key } = problem;
      return {
        severity,
        file,
        line,
        sheet,
        feature,
        code: key.replace(/^import\./, ''),
        message: terminal.translate(problem),
      };
    }),
  );
  return {
    ...totalOf(reports),
    problems,
    files: reports.map(({ problems, ...file }) => file),
  };
}
