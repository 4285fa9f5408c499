import { headerScore } from './institutions/rows/column-mapping';
import type { ReadOptions } from './reading';
import { headOf, wholeOf, type Source } from './source';
import { readCsv } from './table/csv';
import { oneLine, type Row, type Table } from './table/table';
import { readXlsx } from './table/xlsx';
import { decode, looksLikeXml } from './text/decode';
import { isZip } from './zip';

const HEADER_SEARCH_ROWS = 30;

export interface Sheet {
  sheet?: string;
  headers: string[];
  /** The rows below the header. */
  rows: Row[];
}

async function tablesOf(source: Source, options: ReadOptions): Promise<Table[]> {
  if (looksLikeXml(headOf(source))) return [];
  const bytes = wholeOf(source);
  if (isZip(bytes)) return readXlsx(bytes);
  const { text } = await decode(bytes, options);
  return /^\s*(\{|\[\s*\{)/.test(text) ? [] : [readCsv(text, (cells) => headerScore(cells, options)).table];
}

/** The cells of a CSV file or workbook. Where no header is recognised, the fullest of the first rows stands in. */
export async function readCells(source: Source, options: ReadOptions): Promise<Sheet[]> {
  return (await tablesOf(source, options)).map(({ sheet, rows }) => {
    const [best] = rows
      .slice(0, HEADER_SEARCH_ROWS)
      .map(({ cells }, index) => ({
        cells,
        index,
        score: headerScore(cells, options),
        width: cells.filter(Boolean).length,
      }))
      .sort((a, b) => b.score - a.score || b.width - a.width);
    return { sheet, headers: best?.cells.map(oneLine) ?? [], rows: rows.slice((best?.index ?? 0) + 1) };
  });
}
