import { ExplainedError } from '@metroon/model';
import { completeEntries } from './institutions/completion/complete-entries';
import { readEag } from './institutions/eag/read-eag';
import { headerScore } from './institutions/rows/column-mapping';
import { readTables } from './institutions/rows/read-tables';
import type { Reading, ReadOptions } from './reading';
import { readCsv } from './table/csv';
import { readGeoJson } from './table/geojson';
import { readXlsx } from './table/xlsx';
import { decode } from './text/decode';
import { parseXml } from './xml/xml-tree';
import { isZip, listZip } from './zip';

const OLD_EXCEL_SIGNATURE = 'd0cf11e0';

function readText(text: string, options: ReadOptions): Reading {
  const start = text.trimStart();
  if (start === '') throw new ExplainedError('import.emptyFile');
  if (/^<[?!\p{L}]/u.test(start)) return readEag(parseXml(text), options);
  if (/^(\{\s*["}]|\[\s*\{)/.test(start)) return readTables('geojson', [readGeoJson(text)], options);
  const { table, delimiter } = readCsv(text, (cells) => headerScore(cells, options));
  return readTables(delimiter === '\t' ? 'tsv' : 'csv', [table], options);
}

async function readAnyFormat(bytes: Buffer, options: ReadOptions): Promise<Reading> {
  if (bytes.toString('hex', 0, 4) === OLD_EXCEL_SIGNATURE)
    throw new ExplainedError('import.otherSpreadsheet');
  if (isZip(bytes)) {
    const names = listZip(bytes);
    if (names.includes('xl/workbook.xml')) return readTables('xlsx', await readXlsx(bytes), options);
    throw new ExplainedError(
      names.includes('content.xml') ? 'import.otherSpreadsheet' : 'import.unknownFormat',
    );
  }
  const { text, encoding, problems } = await decode(bytes, options);
  const reading = readText(text, options);
  return { ...reading, encoding, problems: [...problems, ...reading.problems] };
}

/**
 * Reads the institutions in a file, whose format is told from its content.
 * Throws `ExplainedError` if none of it can be read.
 */
export async function readFile(bytes: Uint8Array, options: ReadOptions): Promise<Reading> {
  const reading = await readAnyFormat(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length), options);
  const { entries, problems } = await completeEntries(reading.entries, options);
  return { ...reading, entries, problems: [...reading.problems, ...problems] };
}
