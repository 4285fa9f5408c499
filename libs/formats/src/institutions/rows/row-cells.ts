import { appendText, textIn, type Text } from '@metroon/language';
import type { Institution } from '@metroon/model';
import { PENDING_LANGUAGE, warning, type Problem, type ReadOptions } from '../../reading';
import { oneLine, type Row } from '../../table/table';
import type { Column } from './column-mapping';
import type { Field } from './fields';

export interface Cell {
  column: Column;
  value: string;
}

/** One row by field, with the values that found no place and the reasons. */
export class RowCells {
  readonly unmapped: Institution['unmapped'] = [];
  readonly problems: Problem[] = [];
  private readonly byField = new Map<Field, Cell[]>();

  constructor(
    private readonly row: Row,
    private readonly columns: Column[],
    readonly options: ReadOptions,
  ) {
    for (const column of columns) {
      const value = row.cells[column.index];
      if (!value || options.lexicon.isPlaceholder(value)) continue;
      if (!column.field) this.unmapped.push({ column: column.header, value });
      else this.byField.set(column.field, [...this.cells(column.field), { column, value }]);
    }
  }

  hasColumn(field: Field): boolean {
    return this.columns.some((column) => column.field === field);
  }

  cells(field: Field): Cell[] {
    return this.byField.get(field) ?? [];
  }

  value(field: Field): string | undefined {
    const [cell] = this.cells(field);
    return cell && oneLine(cell.value);
  }

  /** The cells of a field as one text in parallel languages. A column with no language of its own comes first. */
  text(field: Field, tidy: (value: string) => string = oneLine): Text | undefined {
    return this.cells(field)
      .toSorted((a, b) => Number(a.column.lang !== undefined) - Number(b.column.lang !== undefined))
      .map(({ column, value }) => textIn(column.lang ?? PENDING_LANGUAGE, tidy(value)))
      .reduce<Text | undefined>(appendText, undefined);
  }

  prose(field: Field): Text | undefined {
    return this.text(field, (value) => value);
  }

  /** Each of the values in the cells of a field. AtoM separates them with `|`. */
  list(field: Field, separator = /[|\n]/): Cell[] {
    return this.cells(field).flatMap(({ column, value }) =>
      value
        .split(separator)
        .map((part) => ({ column, value: part.trim() }))
        .filter((cell) => !this.options.lexicon.isPlaceholder(cell.value)),
    );
  }

  /** What `parse` makes of the cells. Those it cannot read are kept with the record, and reported. */
  parsed<Value>(cells: Cell[], problem: string, parse: (value: string) => Value | undefined): Value[] {
    return cells.flatMap((cell) => {
      const value = parse(oneLine(cell.value));
      if (value === undefined) this.keep(cell, problem);
      return value === undefined ? [] : [value];
    });
  }

  keep({ column, value }: Cell, problem?: string): void {
    this.unmapped.push({ column: column.header, value });
    if (problem) this.warn(problem, { column: column.header, value: oneLine(value) });
  }

  warn(key: string, values: Problem['values']): void {
    this.problems.push(warning(key, values, this.row.at));
  }
}
