import { showText, textsIn, UNDETERMINED, versionsOf, type Text } from '@metroon/language';
import type { Translate } from '@metroon/locales';
import { distinct, type DateSpan, type Message } from '@metroon/model';
import { csvRow } from '../../table/write-csv';
import { withStarredList } from '../atom-marks';
import { withoutPipes } from '../atom-names';
import { atomTerm, cultureOf } from '../atom-terms';
import type { AtomFile } from './atom-files';

export type Cells = Record<string, string | undefined>;

export interface AtomContext {
  /** For a record in a language that AtoM has no culture for. */
  lang: string;
  translate: Translate;
}

/** The rows for one record, and what is to be reported of it. */
export interface AtomOutput {
  rows: Cells[];
  notes: Message[];
}

/** The scripts known to be in AtoM's list. Any other would stop its import. */
const SCRIPTS =
  /^(Latn|Grek|Cyrl|Arab|Hebr|Armn|Geor|Syrc|Ethi|Deva|Beng|Taml|Thai|Tibt|Han[igst]|Hira|Kana)$/;
const SHORT =
  /^(title|authorizedFormOfName|(description|institution)?[iI]dentifier|corporateBodyIdentifiers|datesOfExistence|contactPerson|website|city|region|physicalObjectName)$/;
const VERY_SHORT = /^(telephone|fax|email|postalCode)$/;
const MOST_BYTES = 65_535;
/** These fields tell how the directory came by a record or where it keeps it, so an export need not report them. */
const BOOKKEEPING = new Set(
  `rootId parentId scopes source unmapped mergedInto toComplete identifierScheme inferredCountry inferredLanguage
  hoursFromProse hoursAsRead closuresFromProse closuresUnread`.split(/\s+/),
);

const isTooLong = (column: string, cell = ''): boolean =>
  cell.length > (VERY_SHORT.test(column) ? 255 : SHORT.test(column) ? 1024 : Infinity) ||
  (cell.length > MOST_BYTES / 3 && Buffer.byteLength(cell) > MOST_BYTES);

export const atomHeader = ({ columns }: AtomFile): string => `${columns.join(',')}\n`;

/** PHP's reader lets a backslash escape the quotation mark after it, the closing one too. A space parts them. */
export function atomLine({ columns }: AtomFile, cells: Cells): string {
  const safe = (cell = ''): string => cell.replace(/\r\n?/g, '\n').replace(/(?<!\\)(\\\\)*\\(?="|$)/g, '$& ');
  return csvRow(
    columns.map((column) => safe(cells[column])),
    '\n',
  );
}

export const piped = (values: (string | undefined)[]): string =>
  distinct(values.flatMap((value) => (value ? withoutPipes(value.replace(/\s+/g, ' ')) : []))).join('|');

/** Values that are paired with another column's by their place. */
export const aligned = (values: (string | undefined)[]): string =>
  values.some(Boolean) ? values.map((value) => (value ? withoutPipes(value) : 'NULL')).join('|') : '';

export const dated = (name: string, dates: DateSpan | undefined): string =>
  dates ? `${name} (${dates.text})` : name;

/** MySQL has no dates before the common era. */
export const atomDate = (bound: string | undefined): string | undefined =>
  /^(-|0000)/.test(bound ?? '') ? undefined : bound;

/** Writes the cells of one record in one culture, and collects the elements that AtoM cannot hold in full. */
export class RowWriter {
  readonly culture: string;
  readonly notes: Message[] = [];
  private readonly lost = new Set<string>();

  constructor(
    readonly lang: string,
    context: Pick<AtomContext, 'lang'>,
  ) {
    this.culture = cultureOf(lang) ?? cultureOf(context.lang) ?? 'en';
    if (!cultureOf(lang) && lang !== UNDETERMINED)
      this.notes.push({ key: 'eac:atom.culture', values: { language: lang, culture: this.culture } });
  }

  lose(element: string, isLost: unknown): void {
    if (isLost) this.lost.add(element);
  }

  /**
   * Reports each filled field that is not among `handled`, by its number in `elements` or else by its name.
   * A field that is added to a record is thus reported until the writer gives it a column.
   */
  loseUnhandled(part: object, handled: string[], elements: readonly { key: string; number: string }[]): void {
    for (const [field, value] of Object.entries(part)) {
      if (handled.includes(field) || BOOKKEEPING.has(field)) continue;
      const isFilled = Array.isArray(value) ? value.length > 0 : value !== undefined;
      this.lose(elements.find(({ key }) => key === field)?.number ?? field, isFilled);
    }
  }

  /** Reports an element that has translations, where AtoM takes only one language. */
  loseTranslations(element: string, value: unknown): void {
    this.lose(
      element,
      textsIn(value).some((text) => versionsOf(text).length > 1),
    );
  }

  text(element: string, text: Text | undefined): string | undefined {
    this.loseTranslations(element, text);
    return text && showText(text, this.lang).text;
  }

  prose(element: string, text: Text | undefined): string {
    return withStarredList(this.text(element, text) ?? '');
  }

  term(element: string, code: string | undefined): string | undefined {
    this.lose(element, code && !atomTerm(code, this.culture));
    return atomTerm(code, this.culture);
  }

  languages(element: string, languages: string[], scripts: string[]): Cells {
    this.lose(element, !languages.every(cultureOf) || !scripts.every((code) => SCRIPTS.test(code)));
    return {
      language: piped(languages.map(cultureOf)),
      script: piped(scripts.filter((code) => SCRIPTS.test(code))),
    };
  }

  finish(standard: string, rows: Cells[]): AtomOutput {
    const numbers = [...this.lost].sort((a, b) => a.localeCompare(b, 'en', { numeric: true }));
    const columns = distinct(
      rows.flatMap((row) => Object.keys(row).filter((column) => isTooLong(column, row[column]))),
    );
    const notes: Message[] = [...this.notes];
    if (numbers.length > 0)
      notes.push({ key: 'eac:atom.leftOut', values: { elements: `${standard} ${numbers.join(', ')}` } });
    if (columns.length > 0) notes.push({ key: 'eac:atom.tooLong', values: { columns: columns.join(', ') } });
    return { rows, notes };
  }
}
