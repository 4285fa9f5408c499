import { CsvError, parse, type Options } from 'csv-parse/sync';
import { rejection, type Problem } from '../reading';
import { unguarded } from './formula-guard';
import { toRows, type Row, type Table } from './table';

const DELIMITERS = [',', ';', '\t', '|'];
/** Excel writes this line to say which delimiter follows. */
const DELIMITER_LINE = /^"?sep=(.)"?[^\n]*/i;
const SNIFFED_LINES = 60;
const NEWLINE = 10;

function countLines(bytes: Buffer): number {
  let count = 0;
  for (let at = bytes.indexOf(NEWLINE); at >= 0; at = bytes.indexOf(NEWLINE, at + 1)) count++;
  return count;
}

/** Parses from the start of `bytes` until the first fault, and tells how many bytes each record took. */
function parseUntilFault(bytes: Buffer, options: Options): { records: [string[], number][]; fault?: string } {
  const records: [string[], number][] = [];
  let taken = 0;
  try {
    parse(bytes, {
      ...options,
      record_delimiter: '\n',
      relax_column_count: true,
      on_record: (cells, { bytes: end }) => {
        records.push([cells, end - taken]);
        taken = end;
        return null;
      },
    });
    return { records };
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    return { records, fault: error.code };
  }
}

/** After a row with a stray quote, reading goes on at the next line, so that only the faulty row is rejected. */
function split(text: string, delimiter: string): { rows: Row[]; unreadable: Problem[]; faults: number } {
  // Spaces around a quoted cell are allowed, but trimming would take the tabs between cells too.
  const options = { delimiter, trim: delimiter !== '\t' };
  const rows: Row[] = [];
  const unreadable: Problem[] = [];
  let rest = Buffer.from(text);
  let line = 1;
  let faults = 0;
  const advance = (length: number): void => {
    line += countLines(rest.subarray(0, length));
    rest = rest.subarray(length);
  };
  const take = ([cells, length]: [string[], number]): void => {
    rows.push({ at: { line }, cells });
    advance(length);
  };
  while (rest.length > 0) {
    const { records, fault } = parseUntilFault(rest, options);
    records.forEach(take);
    if (!fault) break;
    faults++;
    const lineLength = rest.indexOf(NEWLINE) + 1 || rest.length;
    const scope = fault === 'INVALID_OPENING_QUOTE' ? rest : rest.subarray(0, lineLength);
    const [lenient] = parseUntilFault(scope, { delimiter, relax_quotes: true, to: 1 }).records;
    if (lenient && lenient[0].length >= (rows.at(-1)?.cells.length ?? 0)) take(lenient);
    else {
      unreadable.push(rejection('openQuote', {}, { line }));
      advance(lineLength);
    }
  }
  return { rows, unreadable, faults };
}

function splitTable(text: string, delimiter: string): Table {
  const { rows, unreadable, faults } = split(text, delimiter);
  const lines = delimiter === '\t' && faults > 0 ? text.split('\n') : [];
  // In tab-separated files as databases write them, a quote is an ordinary character.
  if (lines.length > 0 && lines.slice(1).every((line) => line === '' || line.includes('\t'))) {
    const literal = lines.map((line, index) => ({ at: { line: index + 1 }, cells: line.split('\t') }));
    return { rows: toRows(literal, unguarded), unreadable: [] };
  }
  return { rows: toRows(rows, unguarded), unreadable };
}

/** The delimiter that gives the most convincing header, and failing that the most cells in every row. */
function sniffDelimiter(text: string, headerScore: (cells: string[]) => number): string {
  const start = text.split('\n', SNIFFED_LINES).join('\n');
  const ranked = DELIMITERS.map((delimiter) => {
    const { rows } = splitTable(start, delimiter);
    const headers = rows.map(({ cells }) => ({ score: headerScore(cells), width: cells.length }));
    const [best] = headers.toSorted((a, b) => b.score - a.score);
    const widths = headers.map(({ width }) => width).sort((a, b) => a - b);
    const width = (best?.score ? best.width : widths[widths.length >> 1]) ?? 0;
    // With one column there is no delimiter, and a comma in a name is part of the name.
    const regular = width === 1 && widths.at(-1) === 1;
    return { delimiter, score: best?.score ?? 0, width: width + (regular ? 0.5 : 0) };
  });
  return ranked.sort((a, b) => b.score - a.score || b.width - a.width)[0]?.delimiter ?? ',';
}

export function readCsv(
  text: string,
  headerScore: (cells: string[]) => number,
): { table: Table; delimiter: string } {
  const body = text.replace(DELIMITER_LINE, '');
  const delimiter = DELIMITER_LINE.exec(text)?.[1] ?? sniffDelimiter(body, headerScore);
  return { table: splitTable(body, delimiter), delimiter };
}
