import { ExplainedError } from '@metroon/model';
import { completeEntries } from './institutions/completion/complete-entries';
import { readAtomTables } from './atom/read-atom';
import { completeArchival } from './complete-archival';
import { headerScore } from './institutions/rows/column-mapping';
import { readTables } from './institutions/read-tables';
import { readLinkedData } from './linked/read-linked-data';
import { readSampleMarks } from './read-sample-marks';
import { readXml } from './read-xml';
import type { Format, Reading, ReadOptions } from './reading';
import { headOf, wholeOf, type Source } from './source';
import { readCsv } from './table/csv';
import { readGeoJson } from './table/geojson';
import { readXlsx } from './table/xlsx';
import type { Table } from './table/table';
import { withinLimits } from './table/within-limits';
import { assertShallowJson } from './text/json-depth';
import { decode, decodeStream, looksLikeXml } from './text/decode';
import { withoutOverlong } from './without-overlong';
import { isZip } from './zip';

const OLD_EXCEL_SIGNATURE = 'd0cf11e0';

function readAnyTables(format: Format, given: Table[], options: ReadOptions): Reading {
  const tables = given.map(withinLimits);
  return readAtomTables(format, tables, options) ?? readTables(format, tables, options);
}

function readText(text: string, options: ReadOptions): Reading {
  const start = text.trimStart();
  if (start === '') throw new ExplainedError('import.emptyFile');
  const isJson = /^(\{\s*["}]|\[\s*[{[])/.test(start);
  if (isJson) assertShallowJson(text);
  const linked = readLinkedData(text, options);
  if (linked) return linked;
  if (isJson) return readTables('geojson', [withinLimits(readGeoJson(text))], options);
  const { table, delimiter } = readCsv(text, (cells) => headerScore(cells, options));
  return readAnyTables(delimiter === '\t' ? 'tsv' : 'csv', [table], options);
}

async function readAnyFormat(source: Source, options: ReadOptions): Promise<Reading> {
  if (looksLikeXml(headOf(source))) {
    const { pieces, encoding, problems } = await decodeStream(source, options);
    const reading = readXml(pieces, options);
    return { ...reading, encoding, problems: [...problems, ...reading.problems] };
  }
  const bytes = wholeOf(source);
  if (bytes.toString('hex', 0, 4) === OLD_EXCEL_SIGNATURE)
    throw new ExplainedError('import.otherSpreadsheet');
  if (isZip(bytes)) return readAnyTables('xlsx', await readXlsx(bytes), options);
  const { text, encoding, problems } = await decode(bytes, options);
  const reading = readText(text, options);
  return { ...reading, encoding, problems: [...problems, ...reading.problems] };
}

/**
 * Reads the records in a file, whose format is told from its content.
 * Throws `ExplainedError` if none of it can be read.
 */
export async function readFile(source: Source, options: ReadOptions): Promise<Reading> {
  const reading = readSampleMarks(withoutOverlong(await readAnyFormat(source, options)));
  const { entries, problems } = await completeEntries(reading.entries, options);
  return completeArchival({ ...reading, entries, problems: [...reading.problems, ...problems] }, options);
}
