import { compact, findLanguage, textIn, type Text } from '@metroon/language';
import { distinct, type Description } from '@metroon/model';
import type { DateContext } from '../dated';
import { OWN_KEY, PENDING_LANGUAGE, type Location, type ReadOptions } from '../reading';
import type { Remarks } from '../remarks';
import { oneLine, type Row } from '../table/table';
import { withHyphenList } from './atom-marks';
import { withPipes } from './atom-names';

/** The columns of one of AtoM's files. It remembers which of them any row has asked for. */
export class AtomColumns {
  readonly read = new Map<number, string>();
  private readonly indexes: Map<string, number>;

  constructor(
    readonly headers: string[],
    overrides: ReadOptions['columns'] = [],
  ) {
    const names = headers.map(
      (header) => overrides.find((column) => compact(column.header) === compact(header))?.field ?? header,
    );
    this.indexes = new Map(names.map((name, index) => [compact(name), index]));
  }

  indexOf(name: string): number | undefined {
    const index = this.indexes.get(name.toLowerCase());
    if (index !== undefined) this.read.set(index, name);
    return index;
  }
}

/** One row of one of AtoM's files, by AtoM's column names. */
export class AtomRow implements DateContext {
  readonly at: Location;
  readonly lang: string;
  /** Whether the row is a description that Metroon exported. */
  readonly isOwn: boolean;

  constructor(
    private readonly row: Row,
    private readonly columns: AtomColumns,
    readonly options: ReadOptions,
    readonly remarks: Remarks,
  ) {
    this.at = row.at;
    this.isOwn = row.cells[columns.headers.indexOf('legacyId')]?.startsWith(OWN_KEY) ?? false;
    const culture = this.value('culture');
    if (culture && !findLanguage(culture))
      remarks.warn('unknownLanguage', { column: 'culture', value: culture }, row.at);
    this.lang = findLanguage(culture ?? '') ?? options.lang ?? PENDING_LANGUAGE;
  }

  /** The first of these columns that is filled. */
  cell(...names: string[]): string | undefined {
    const cells = names.map((name) => this.row.cells[this.columns.indexOf(name) ?? -1]);
    return cells.find((cell) => cell && (this.isOwn || cell !== 'NULL'));
  }

  value(...names: string[]): string | undefined {
    const cell = this.cell(...names);
    return cell && oneLine(cell);
  }

  /** Values that are aligned with those of other columns. `NULL` holds an empty place. */
  positions(...names: string[]): (string | undefined)[] {
    return (
      this.cell(...names)
        ?.split('|')
        .map((part) => (part.trim() === 'NULL' ? undefined : withPipes(part.trim()) || undefined)) ?? []
    );
  }

  list(...names: string[]): string[] {
    return distinct(
      this.positions(...names).flatMap((part) => (part ? [oneLine(part)] : [])),
      String,
    );
  }

  text(value: string): Text;
  text(value: string | undefined): Text | undefined;
  text(value: string | undefined): Text | undefined {
    return value ? textIn(this.lang, value) : undefined;
  }

  /** AtoM's prose is Markdown already. */
  prose(...names: readonly string[]): Text | undefined {
    const prose = withPipes(names.flatMap((name) => this.cell(name) ?? []).join('\n\n'));
    return this.text(this.isOwn ? withHyphenList(prose) : prose);
  }

  /** The filled cells that nothing has read. Call it after all other reading. */
  unmapped(): Description['unmapped'] {
    return this.row.cells.flatMap((value, index) =>
      value && !this.columns.read.has(index) ? [{ column: this.columns.headers[index] ?? '', value }] : [],
    );
  }
}
