import { compact } from '@metroon/language';
import { RELATION_KINDS } from '@metroon/model';
import type { ReadOptions } from '../../../reading';
import { COLUMNS, isColumn, type Column } from '../../values/columns';
import { mapColumns, OVERRIDE_RANK, type Column as ListColumn } from '../../rows/column-mapping';
import { OUTSIDE_SCHEMES } from '../../rows/fields';
import { CONTINUATION, headerOf, MARKS } from '../layout';

export interface DirectoryColumn extends ListColumn {
  /** The column of values that it holds. */
  column?: Column;
  /** For a column that holds no values: what it says about its row, such as `site` or `culture`. */
  role?: string;
}

/**
 * Headers, in any spelling, that only Metroon's table has. `townCentre` counts only as spelt here: other
 * lists may have a "Town centre".
 */
const SIGNS = new Set(
  ['originalCulture', 'recordFingerprint', 'hoursFromProse', 'mintedIdentifier'].map((sign) => compact(sign)),
);
const ROLES = new Map(['site', 'culture', CONTINUATION, ...MARKS].map((role) => [compact(role), role]));
const BY_HEADER = new Map(
  COLUMNS.flatMap((column) => [column, headerOf(column)].map((name) => [compact(name), column] as const)),
);
/** Columns of any list that someone may add to ours. They are read as they are there. */
const ADDABLE = new Set<string | undefined>([
  ...RELATION_KINDS,
  'isil',
  ...OUTSIDE_SCHEMES,
  'closedDates',
  'notices',
]);

export const isDirectoryHeader = (cells: string[]): boolean =>
  cells.some((cell) => cell === 'townCentre' || SIGNS.has(compact(cell)));

export function mapDirectoryColumns(headers: string[], options: ReadOptions): DirectoryColumn[] {
  return headers.flatMap((header, index) =>
    mapColumns([header || `#${index + 1}`], options).map((found): DirectoryColumn => {
      const key = found.rank === OVERRIDE_RANK ? compact(found.field ?? '') : compact(header);
      const role = ROLES.get(key);
      const column = BY_HEADER.get(key);
      const base = { ...found, index, field: undefined };
      if (role ?? column)
        return { ...base, role, column, lang: found.rank === OVERRIDE_RANK ? found.lang : undefined };
      if (found.field && isColumn(found.field)) return { ...base, column: found.field };
      return ADDABLE.has(found.field) ? { ...found, index } : base;
    }),
  );
}
