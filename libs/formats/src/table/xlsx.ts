import { ExplainedError } from '@metroon/model';
import readWorkbook from 'read-excel-file/node';
import { checkedWorkbook } from './checked-workbook';
import { toRows, type Table } from './table';

function cellText(value: unknown): string {
  if (value instanceof Date) {
    return Number.isNaN(value.getTime()) ? '' : value.toISOString().replace(/T00:00:00\.000Z$/, '');
  }
  // A spreadsheet keeps 15 digits. Those after them are noise from its binary fractions.
  return typeof value === 'number' ? String(Number(value.toPrecision(15))) : String(value ?? '');
}

const isLongNumber = (value: unknown): boolean =>
  typeof value === 'number' && String(value) !== cellText(value);
const exactText = (value: unknown): string => (typeof value === 'number' ? String(value) : cellText(value));

/** One table for each sheet. */
export async function readXlsx(bytes: Buffer): Promise<Table[]> {
  const sheets = await readWorkbook(await checkedWorkbook(bytes)).catch((error: Error) => {
    throw new ExplainedError('import.damagedZip', { cause: error.message });
  });
  return sheets.map(({ sheet, data }) => ({
    sheet,
    rows: toRows(
      data.map((cells, index) => ({
        at: { sheet, line: index + 1 },
        cells: cells.map(cellText),
        written: cells.some(isLongNumber) ? cells.map(exactText) : undefined,
      })),
    ),
    unreadable: [],
  }));
}
