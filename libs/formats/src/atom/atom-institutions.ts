import { findLanguage } from '@metroon/language';
import { LEVELS_OF_DETAIL, STATUSES } from '@metroon/model';
import { isDirectoryHeader } from '../institutions/directory-table/read/table-columns';
import type { Table } from '../table/table';
import { unmarked } from './atom-names';
import { atomMeaning } from './atom-terms';

/**
 * AtoM's file of institutions with its terms as our codes, and namesakes under their own names. Undefined
 * for any other table.
 */
export function inOurWords(table: Table): Table | undefined {
  const [header, ...body] = table.rows;
  const columns = header?.cells ?? [];
  if (!header || isDirectoryHeader(columns)) return undefined;
  if (!['authorizedFormOfName', 'uploadLimit', 'culture'].every((name) => columns.includes(name)))
    return undefined;
  const rows = body.map(({ at, cells }) => {
    const lang = findLanguage(cells[columns.indexOf('culture')] ?? '') ?? '';
    const reworded = cells.map((cell, index) => {
      if (columns[index] === 'descriptionStatus') return atomMeaning(cell, lang, STATUSES) ?? cell;
      if (columns[index] === 'levelOfDetail') return atomMeaning(cell, lang, LEVELS_OF_DETAIL) ?? cell;
      return columns[index] === 'authorizedFormOfName' ? unmarked(cell).name : cell;
    });
    return { at, cells: reworded };
  });
  return { ...table, rows: [header, ...rows] };
}
