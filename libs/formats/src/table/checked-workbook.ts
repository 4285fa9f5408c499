import { ExplainedError, LIMITS } from '@metroon/model';
import { zipSync } from 'fflate';
import { openZip, UnpackingAllowance } from '../zip';
import { assertColumns } from './within-limits';

const PLACED = /<(?:\w+:)?(?:c|row)\s(?:[^<>]*?\s)?r\s*=\s*["']([A-Za-z]*)([^"'<>]*)["'][^<>]*>/g;
/** The most rows that Excel allows in a sheet. */
const MOST_ROWS = 2 ** 20;

const columnNumber = (letters: string): number =>
  [...letters.toUpperCase()].reduce((number, letter) => number * 26 + letter.charCodeAt(0) - 64, 0);

/** The library fills in every cell up to the furthest one with a value, however few the file has. */
function cellsSpanned(sheet: string): number {
  let rows = 0;
  let columns = 0;
  for (const [tag, letters = '', digits] of sheet.matchAll(PLACED)) {
    const row = Number(digits);
    if (!(row <= MOST_ROWS)) throw new ExplainedError('import.damagedZip', { cause: tag.slice(0, 60) });
    if (!letters || tag.endsWith('/>')) continue;
    [rows, columns] = [Math.max(rows, row), Math.max(columns, columnNumber(letters))];
    assertColumns(columns, row);
  }
  return rows * columns;
}

/** Repacks a workbook with only the parts that are read, after checking that they are undamaged and within the limits. */
export async function checkedWorkbook(bytes: Buffer): Promise<Buffer> {
  const members = await openZip(bytes);
  const has = (wanted: string): boolean => members.some(({ name }) => name === wanted);
  if (!has('xl/workbook.xml'))
    throw new ExplainedError(has('content.xml') ? 'import.otherSpreadsheet' : 'import.unknownFormat');
  const wanted = members.filter(({ name }) => /\.xml(\.rels)?$/.test(name));
  new UnpackingAllowance(LIMITS.workbookMegabytes).take(wanted);
  const parts: Record<string, Buffer> = {};
  let cells = 0;
  for (const member of wanted) {
    const part = (parts[member.name] = await member.read());
    if (part.includes('sheetData')) cells += cellsSpanned(part.toString('latin1'));
    if (cells > LIMITS.workbookCells)
      throw new ExplainedError('import.tooManyWorkbookCells', { most: LIMITS.workbookCells });
  }
  const { buffer, byteOffset, length } = zipSync(parts, { level: 0 });
  return Buffer.from(buffer, byteOffset, length);
}
