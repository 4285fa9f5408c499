import type { Sheet } from '@metroon/formats';
import { distinct, type UploadColumn } from '@metroon/model';
import type { FileReport } from '../import/import-report';

const EXAMPLE_LENGTH = 80;

/** The columns of a list of institutions, in the file's order. Those of other tables cannot be mapped. */
export function columnsOf(report: FileReport, sheets: Sheet[]): UploadColumn[] {
  const isArchival = [report.descriptions, report.authorities].some((counts) =>
    Object.values(counts).some(Boolean),
  );
  if (isArchival) return [];
  const lacksName = report.problems.some(({ key }) => key === 'import.noNameColumn');
  const mappings = lacksName
    ? sheets.map(({ sheet, headers }) => ({ sheet, mapped: [], leftOver: headers.filter(Boolean) }))
    : report.columns;
  const columns = mappings.flatMap(({ sheet, mapped, leftOver }) => {
    const { headers = [], rows = [] } = sheets.find((one) => one.sheet === sheet) ?? {};
    return [...mapped, ...leftOver.map((header) => ({ header }))]
      .sort((a, b) => headers.indexOf(a.header) - headers.indexOf(b.header))
      .map((column) => {
        const index = headers.indexOf(column.header);
        const example = rows.find(({ cells }) => cells[index])?.cells[index] ?? '';
        return { ...column, example: example.slice(0, EXAMPLE_LENGTH).toWellFormed() };
      });
  });
  return distinct(columns, ({ header }) => header);
}
