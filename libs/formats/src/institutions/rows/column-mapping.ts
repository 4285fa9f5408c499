import { compact, findLanguage, fold } from '@metroon/language';
import type { ReadOptions } from '../../reading';
import { oneLine } from '../../table/table';
import { fieldNamed, isField, REPEATABLE_FIELDS, systemField, type Field } from './fields';

export interface Column {
  index: number;
  header: string;
  /** Absent for a column that is left over. */
  field?: Field;
  /** The language of this column, where the header names one. */
  lang?: string;
  /** How certain the match is. A lower rank is more certain. */
  rank: number;
}

type Recognition = Pick<Column, 'field' | 'lang' | 'rank'>;

export const OVERRIDE_RANK = -2;
const SYSTEM_RANK = -1;
/** Added for a header that is recognised only without its remark or number. */
const LOOSE_RANK = 100;
const LONGEST_HEADER = 120;
/** `name:el`, `name_en`, `Nom (anglais)`, `History [fr]`. */
const LANGUAGE_SUFFIX = /^(.+?)\s*(?:[:@_.\s-]\s*([a-z]{2,3}(?:[-_][a-z]{2,4})?)|[([]([^)\]]+)[)\]])$/i;

function lookUp(header: string, { lexicon }: ReadOptions): Recognition | undefined {
  // Spelt as one word, the column holds OpenStreetMap syntax. "Opening hours" holds prose.
  if (/^opening_?hours$/i.test(header)) return { field: 'openingHours', rank: SYSTEM_RANK };
  const system = systemField(header);
  if (system) return { field: system, rank: SYSTEM_RANK };
  const meaning = lexicon.meaning('columns', header);
  if (meaning && isField(meaning.code)) return { field: meaning.code, rank: meaning.rank };
  // A header may be the label of these two elements, whose columns have other names.
  const field = { authorisedNames: 'name', sites: 'street' }[meaning?.code ?? ''] ?? header;
  return fieldNamed(field) && { field: fieldNamed(field), rank: 0 };
}

function recognise(header: string, options: ReadOptions): Recognition | undefined {
  const override = options.columns?.find((column) => fold(oneLine(column.header)) === fold(header));
  if (override) return { field: fieldNamed(override.field), lang: override.lang, rank: OVERRIDE_RANK };
  if (header.length > LONGEST_HEADER || !compact(header)) return undefined;
  const exact = lookUp(header, options);
  if (exact) return exact;

  const [, stem = '', code, remark] = LANGUAGE_SUFFIX.exec(header) ?? [];
  const suffix = code ?? remark ?? '';
  // "No", "ID" and "N/A" would be Norwegian, Indonesian and Nauru, and most three letters are some language.
  const inStem = /^(no|id|nr|n\/?a)$/i.test(suffix) ? undefined : lookUp(stem, options);
  const lang = inStem && findLanguage(suffix);
  if (inStem && lang && (suffix.length !== 3 || lang.length === 2)) return { ...inStem, lang };

  const bare = lookUp(header.replace(/\([^)]*\)|\[[^\]]*\]/g, '').replace(/^\d+(\.\d+)+\s/, ''), options);
  if (bare) return { ...bare, rank: bare.rank + LOOSE_RANK };
  const numbered = lookUp(header.replace(/\d\W*$/, ''), options);
  return numbered?.field && REPEATABLE_FIELDS.has(numbered.field) ? numbered : undefined;
}

export function isNameColumn({ field }: Pick<Column, 'field'>): boolean {
  return field === 'name' || field === 'workingName';
}

/** How much a row looks like a header: the fields it names, or none unless the name is among them. */
export function headerScore(cells: string[], options: ReadOptions): number {
  const recognised = cells.flatMap((cell) => recognise(oneLine(cell), options) ?? []);
  return recognised.some(isNameColumn) ? new Set(recognised.map(({ field }) => field)).size : 0;
}

/** Gives each header its field. Of two columns that claim a field of one value, the less sure is left over. */
export function mapColumns(headers: string[], options: ReadOptions): Column[] {
  const columns = headers.map((cell, index): Column => {
    const header = oneLine(cell) || `#${index + 1}`;
    return { index, header, rank: Infinity, ...recognise(header, options) };
  });
  const taken = new Set<string>();
  for (const column of columns.toSorted((a, b) => a.rank - b.rank || a.index - b.index)) {
    if (!column.field || REPEATABLE_FIELDS.has(column.field)) continue;
    const slot = `${column.field}@${column.lang}`;
    if (taken.has(slot) && column.rank !== OVERRIDE_RANK) column.field = undefined;
    taken.add(slot);
  }
  return columns;
}
