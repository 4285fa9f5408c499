import { ATOM_NAMES, COLUMNS, type Column } from '../values/columns';

/** As in AtoM 2.8's `example_repositories.csv`. Three of them have no field here, and stay empty. */
const ATOM_HEADERS =
  `legacyId uploadLimit identifier authorizedFormOfName parallelFormsOfName otherFormsOfName types
  contactPerson streetAddress city region country postalCode telephone fax email website history geoculturalContext
  mandates internalStructures collectingPolicies buildings holdings findingAids openingTimes accessConditions
  disabledAccess researchServices reproductionServices publicFacilities descriptionIdentifier institutionIdentifier
  descriptionRules descriptionStatus levelOfDetail descriptionRevisionHistory language script descriptionSources
  maintenanceNote geographicSubregions thematicAreas culture`.split(/\s+/);

/** Each of these columns lists the cells of its row that it applies to, such as `history` or `otherFormsOfName 2`. */
export const MARKS = ['originalTexts', 'outdatedTexts', 'languageUnknown'] as const;
/** Numbers the rows on which texts go on that are too long for one cell of a workbook. */
export const CONTINUATION = 'continuation';

export const headerOf = (column: Column): string => ATOM_NAMES[column] ?? column;

export const HEADERS = [...new Set([...ATOM_HEADERS, 'site', ...COLUMNS.map(headerOf), ...MARKS])];
/** Together they say which institution, site and language a row is about. */
export const PLACING_HEADERS = ['legacyId', 'identifier', 'site', 'culture'];

/** By header, without the empty cells. */
export type DirectoryRow = Record<string, string>;

export const markOf = (column: Column, item: number): string =>
  item > 0 ? `${headerOf(column)} ${item + 1}` : headerOf(column);

/**
 * Joins items with `|`. A backslash escapes a bar within an item, and is itself doubled only where it could
 * be read as an escape.
 */
export function joinItems(items: (string | undefined)[]): string {
  return Array.from(items, (item = '') => item.replace(/\\(?=[\\|]|$)|\|/g, '\\$&')).join('|');
}

export function splitItems(cell: string): string[] {
  const items = [''];
  for (const [piece] of cell.matchAll(/\\[\\|]|[^\\|]+|[\\|]/g)) {
    if (piece === '|') items.push('');
    else items[items.length - 1] += /^\\./.test(piece) ? piece.slice(1) : piece;
  }
  return items.map((item) => item.trim());
}
