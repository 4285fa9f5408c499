import { findLanguage } from '@metroon/language';
import { isWebAddress, type Institution } from '@metroon/model';
import { warning, type Problem } from '../../../reading';
import { oneLine } from '../../../table/table';
import { childElements, descendants, inherited, select, type XmlElement } from '../../../xml/xml-tree';
import { isColumn, SHAPES, type Column } from '../../values/columns';
import type { GivenValue } from '../../values/given-values';
import { markerIn } from '../marker';
import { exactWords, INLINE, tidyWords } from './eag-words';
import { Numbering } from './numbering';

/** Numbers and dates say nothing without their element's name, so they are not prose. */
const NOT_PROSE = new Set(['num', 'date', 'dateRange', 'dateSet', 'useDates', 'contact', 'head']);
/** These columns are numbered together with another. */
const NUMBERED_WITH: Partial<Record<string, Column>> = {
  relationNotes: 'relatedNames',
  contactRole: 'contactPerson',
};

type Details = Partial<Omit<GivenValue, 'column' | 'text' | 'at'>>;

const slotOf = ({ column, site, item, lang }: GivenValue): string => `${column} ${site} ${item} ${lang}`;

const hasParagraph = (text: string, paragraph: string): boolean =>
  `\n\n${text}\n\n`.includes(`\n\n${paragraph}\n\n`);

function pathOf(element: XmlElement): string {
  return element.parent?.parent ? `${pathOf(element.parent)}/${element.name}` : element.name;
}

/**
 * An EAG document being read into values. The rules get an element's words only through `take` and
 * `paragraphs`. Where the element has a marker, these put its words where the marker says and give the
 * rule nothing. The document remembers what has been taken, so that the rest can be kept.
 */
export class EagDocument {
  readonly problems: Problem[] = [];
  /** The number of the site that is being read. */
  site = 1;
  private readonly values: GivenValue[] = [];
  private readonly defaults: GivenValue[] = [];
  private readonly bySlot = new Map<string, GivenValue>();
  private readonly filled = new Set<string>();
  private readonly lists = new Map<string, Numbering>();
  private readonly marked: XmlElement[];
  private readonly answered = new Set<XmlElement>();
  private readonly taken = new Set<XmlElement>();

  /** `lang` is the language of texts that do not state one. */
  constructor(
    readonly root: XmlElement,
    readonly lang: string,
  ) {
    this.marked = descendants(root).filter(markerIn);
  }

  /** On the root, the attribute is about the record as a whole, and hides no element. */
  isInternal(element: XmlElement): boolean {
    const { parent, attributes } = element;
    return parent !== undefined && (attributes.audience === 'internal' || this.isInternal(parent));
  }

  /** The elements at any of the paths, except those that are not for the public. */
  select(from: XmlElement | undefined, ...paths: string[]): XmlElement[] {
    return paths.flatMap((path) => select(from, path)).filter((element) => !this.isInternal(element));
  }

  languageOf(element: XmlElement): string | undefined {
    return findLanguage(inherited(element, 'lang') ?? '');
  }

  /** The values of a column that have been read so far. */
  found(column: Column): GivenValue[] {
    return this.values.filter((value) => value.column === column);
  }

  has(column: Column, item = 0): boolean {
    return this.filled.has(`${column} ${item}`);
  }

  /** The number of a new member of a list: the one that a marker within `owner` states, or else the next. */
  nextItem(column: Column, owner?: XmlElement): number {
    return this.listOf(column, this.site).next(
      owner && this.statedItems(column, this.site, descendants(owner))[0],
    );
  }

  /** Adds a value. A text continues the one that its place already has in that language. */
  put(element: XmlElement, column: Column, text: string | undefined, details: Details = {}): void {
    if (!text) return;
    const value = this.valueOf(element, column, text, details);
    const begun = value.lang && this.bySlot.get(slotOf(value));
    if (!begun) this.add(value);
    else if (!hasParagraph(begun.text, text)) begun.text += `\n\n${text}`;
  }

  /** Adds a value that counts only if no element gives one for its place. */
  putDefault(element: XmlElement, column: Column, text: string | undefined): void {
    if (text) this.defaults.push(this.valueOf(element, column, text, {}));
  }

  /** Reads an element as its marker says. False if it has no marker that names a column. */
  takeMarked(element: XmlElement): boolean {
    const { name: column = '', details = {} } = markerIn(element) ?? {};
    if (!isColumn(column) || this.isInternal(element)) return false;
    const isLink = element.name === 'email' || element.name === 'webpage';
    const written = (isLink && element.attributes.href) || exactWords(element);
    if (!written || this.taken.has(element)) return written !== '';
    this.taken.add(element);

    const site = Number(details.site) || this.site;
    const item = SHAPES[column].isList ? this.listOf(column, site).next(Number(details.item) || 0) : 0;
    const words = written.split(' ');
    const postalCode = words.splice(0, Number(details.code) < words.length ? Number(details.code) : 0);
    this.put(element, 'postalCode', postalCode.join(' '), { site });
    const flags = { original: !!details.original, outdated: !!details.outdated };
    const value = this.valueOf(element, column, words.join(' '), { site, item, ...flags });
    // A part of an address is repeated in each language's `location`. Any other text goes on in a new paragraph.
    const begun = value.lang && element.parent?.name !== 'location' && this.bySlot.get(slotOf(value));
    if (begun) Object.assign(begun, flags, { text: `${begun.text}\n\n${value.text}` });
    else this.add(value);
    return true;
  }

  /** Reads the marked elements within `owners` that no rule has come to. */
  takeAllMarked(owners: XmlElement[]): void {
    for (const element of owners.flatMap(descendants)) this.takeMarked(element);
  }

  /** The text of an element, on one line. */
  take(element: XmlElement | undefined): string | undefined {
    if (!element || this.takeMarked(element)) return undefined;
    this.taken.add(element);
    return oneLine(tidyWords(element)) || undefined;
  }

  /** The yes or no in an element's `question`. */
  answer(element: XmlElement): string | undefined {
    this.answered.add(element);
    return element.attributes.question?.toLowerCase().match(/^(yes|no)$/)?.[0];
  }

  /** Leaves an element for the unmapped values after all, and says why. */
  refuse(element: XmlElement, problem: string, value: string): void {
    this.taken.delete(element);
    this.problems.push(warning(problem, { column: element.name, value }, { line: element.line }));
  }

  /** The web address in an element's `href`. Any other address leaves the element for the unmapped values. */
  takeAddress(element: XmlElement): string {
    const { href = '' } = element.attributes;
    if (isWebAddress(href)) this.taken.add(element);
    else if (href) this.taken.delete(element);
    return isWebAddress(href) ? href : '';
  }

  /** The paragraphs in and below the elements. A link's address follows its text. */
  *paragraphs(elements: XmlElement[]): Generator<{ element: XmlElement; text: string }> {
    for (const element of elements) {
      if (this.isInternal(element) || NOT_PROSE.has(element.name) || INLINE.has(element.name)) continue;
      if (!this.takeMarked(element)) {
        this.taken.add(element);
        const words = tidyWords(element);
        const address = this.takeAddress(element);
        const text = `${words} ${words.includes(address) ? '' : address}`.trim();
        if (text) yield { element, text };
      }
      yield* this.paragraphs(childElements(element));
    }
  }

  /** Reads one short text from elements that repeat it in several languages. */
  readLines(column: Column, elements: XmlElement[], item = 0): void {
    for (const element of elements) this.put(element, column, this.take(element), { item });
  }

  readProse(column: Column, elements: XmlElement[], item = 0): void {
    for (const { element, text } of this.paragraphs(elements)) this.put(element, column, text, { item });
  }

  /** All the values, and under its path everything that nothing took. */
  finish(): { values: GivenValue[]; leftOver: Institution['unmapped'] } {
    this.takeAllMarked([this.root]);
    for (const value of this.defaults) if (!this.bySlot.has(slotOf(value))) this.add(value);
    const leftOver = descendants(this.root).flatMap((element) => {
      if (INLINE.has(element.name)) return [];
      const { question, href } = element.attributes;
      const content = this.taken.has(element) ? [] : [tidyWords(element), href];
      const value = [this.answered.has(element) ? '' : question, ...content].filter(Boolean).join(' ');
      return value ? [{ column: pathOf(element), value }] : [];
    });
    return { values: this.values, leftOver };
  }

  private valueOf(element: XmlElement, column: Column, text: string, details: Details): GivenValue {
    const { ofSite, isText } = SHAPES[column];
    const { site = this.site, lang = this.languageOf(element) ?? this.lang } = details;
    const at = { line: element.line };
    return { column, text, at, item: 0, ...details, site: ofSite ? site : 0, lang: isText && lang };
  }

  private add(value: GivenValue): void {
    this.values.push(value);
    this.filled.add(`${value.column} ${value.item}`);
    this.bySlot.set(slotOf(value), value);
  }

  private statedItems(column: Column, site: number, elements: XmlElement[]): number[] {
    return elements.flatMap((element) => {
      const { name = '', details = {} } = markerIn(element) ?? {};
      const isMember = (NUMBERED_WITH[name] ?? name) === column && (Number(details.site) || site) === site;
      return isMember ? [Number(details.item) || 0] : [];
    });
  }

  private listOf(member: Column, site: number): Numbering {
    const column = NUMBERED_WITH[member] ?? member;
    const key = `${column} ${SHAPES[column].ofSite && site}`;
    const list = this.lists.get(key) ?? new Numbering(0, this.statedItems(column, site, this.marked));
    this.lists.set(key, list);
    return list;
  }
}
