import type { Message } from '@metroon/model';
import {
  element,
  filled,
  lines,
  type Xml,
  type XmlAttributes,
  type XmlContent,
} from '../../../xml/write-xml';
import type { Column, Value } from '../../values/columns';
import { eagLanguage } from '../eag-codes';
import { GENERATED, markerOf, PLACEHOLDER, sumOf, writeMarker } from '../marker';

/** Translates the sentences that the writer itself adds to a document. */
export interface Wording {
  lang: string;
  say(key: string, values?: Message['values']): string;
}

export const block = (name: string, ...content: XmlContent[]): Xml | undefined =>
  filled(name, {}, lines(content));
export const note = (...paragraphs: XmlContent[]): Xml | undefined => block('descriptiveNote', paragraphs);

/** An EAG document being written. It remembers the values that have found an element, so that the rest can be added. */
export class EagDraft {
  /** The required elements and attributes of which the record says nothing. */
  readonly placeholders = new Set<string>();
  private readonly open: Set<Value>;
  private readonly byColumn: Map<Column, Value[]>;

  constructor(
    values: Value[],
    readonly wording: Wording,
  ) {
    this.open = new Set(values);
    this.byColumn = Map.groupBy(values, ({ column }) => column);
  }

  find(column: Column, site = 0, item?: number): Value[] {
    const values = this.byColumn.get(column) ?? [];
    return values.filter((value) => value.site === site && (item === undefined || value.item === item));
  }

  /** For a value that goes into an attribute. */
  take(column: Column, site = 0, item = 0): string | undefined {
    const [value] = this.find(column, site, item);
    if (value) this.open.delete(value);
    return value?.text;
  }

  put(name: string, value: Value, attributes: XmlAttributes = {}, content: XmlContent = value.text): Xml {
    this.open.delete(value);
    const lang = value.lang && eagLanguage(value.lang);
    return element(name, { 'xml:lang': lang, source: markerOf(value), ...attributes }, content);
  }

  all(name: string, column: Column, site = 0, item?: number): Xml[] {
    return this.find(column, site, item).map((value) => this.put(name, value));
  }

  /** An element for each paragraph. */
  prose(name: string, values: Value[], attributes?: XmlAttributes): Xml[] {
    return values.flatMap((value) =>
      value.text.split(/(?<=\S)\n\n(?=\S)/).map((paragraph) => this.put(name, value, attributes, paragraph)),
    );
  }

  /** `of` is the column whose value no longer holds if the text is changed. */
  generated(
    name: string,
    text: string,
    about: { site?: number; of?: Column } = {},
    attributes: XmlAttributes = {},
  ): Xml {
    const source = writeMarker(GENERATED, { ...about, sum: sumOf(text) });
    return element(name, { 'xml:lang': eagLanguage(this.wording.lang), ...attributes, source }, text);
  }

  placeholder(name: string, site: number, text = '', attributes: XmlAttributes = {}): Xml {
    this.placeholders.add(name);
    const source = writeMarker(PLACEHOLDER, { site, sum: sumOf(text) });
    const lang = text ? eagLanguage(this.wording.lang) : undefined;
    return element(name, { 'xml:lang': lang, ...attributes, source }, text);
  }

  rest(): Value[] {
    return [...this.open];
  }
}
