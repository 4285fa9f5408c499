import { appendText, findLanguage, textIn, type Text } from '@metroon/language';
import { isWebAddress, type DateSpan, type Institution } from '@metroon/model';
import { warning, type Problem } from '../../../reading';
import { cleanCell, oneLine } from '../../../table/table';
import { childElements, descendants, inherited, select, type XmlElement } from '../../../xml/xml-tree';
import { parseDateSpan } from '../../dated-name';

/** These mark up words within a sentence. Any other child starts a paragraph of its own. */
const INLINE = new Set(['emph', 'span', 'corpname', 'persname', 'famname', 'geogname', 'extptr', 'lb']);
/** Numbers and dates say nothing without their element's name, so they are not prose. */
const NOT_PROSE = new Set(['num', 'date', 'dateRange', 'dateSet', 'useDates', 'contact', 'head']);

function ownText(element: XmlElement): string {
  const parts = element.children.map((child) => {
    if (typeof child === 'string') return child;
    return INLINE.has(child.name) ? ownText(child) || ' ' : ' ';
  });
  // A line break followed by indentation is only the layout of the XML.
  return cleanCell(
    parts
      .join('')
      .replace(/\n[^\S\n]*\n\s*/g, '\n\n')
      .replace(/(?<!\n)\n[ \t]+/g, ' '),
  );
}

function pathOf(element: XmlElement): string {
  return element.parent?.parent ? `${pathOf(element.parent)}/${element.name}` : element.name;
}

/** An EAG document being read. It remembers what has been taken, so that the rest can be kept. */
export class EagDocument {
  readonly problems: Problem[] = [];
  private readonly answered = new Set<XmlElement>();
  private readonly taken = new Set<XmlElement>();

  /** `lang` is the language of texts that do not state one. */
  constructor(
    readonly root: XmlElement,
    readonly lang: string,
  ) {}

  /** Below the root: there, the attribute is about the record as a whole. */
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

  /** The text of an element, on one line. */
  take(element: XmlElement | undefined): string | undefined {
    if (!element) return undefined;
    this.taken.add(element);
    return oneLine(ownText(element)) || undefined;
  }

  /** The yes or no in an element's `question`. */
  answer(element: XmlElement | undefined): boolean | undefined {
    if (element) this.answered.add(element);
    return { yes: true, no: false }[element?.attributes.question?.toLowerCase() ?? ''];
  }

  takeAll(elements: XmlElement[]): void {
    for (const element of elements.flatMap(descendants)) this.taken.add(element);
  }

  /** Leaves an element for the unmapped values after all, and says why. */
  refuse(element: XmlElement, problem: string, value: string): void {
    this.taken.delete(element);
    this.problems.push(warning(problem, { column: element.name, value }, { line: element.line }));
  }

  /** One short text from elements that repeat it in several languages. */
  text(elements: XmlElement[]): Text | undefined {
    const versions = elements.flatMap((element) => {
      const value = this.take(element);
      return value ? [textIn(this.languageOf(element) ?? this.lang, value)] : [];
    });
    return this.combine(versions);
  }

  /** The paragraphs in and below the elements, by language. A link's address follows its text. */
  prose(elements: XmlElement[]): Text | undefined {
    return this.combine(elements.flatMap((element) => this.paragraphs(element)));
  }

  /** A title followed by the address in the owner's `href`. They are one list, whatever their languages. */
  link(owner: XmlElement, titles: XmlElement[]): Text | undefined {
    const { href = '' } = owner.attributes;
    if (isWebAddress(href)) this.taken.add(owner);
    const title = titles.flatMap((element) => this.take(element) ?? []).join(' / ');
    const value = `${title} ${isWebAddress(href) ? href : ''}`.trim();
    return value ? textIn(this.lang, value) : undefined;
  }

  dates(owner: XmlElement): DateSpan | undefined {
    const bound = (element: XmlElement | undefined): { text: string; iso?: string } => {
      const normal = element?.attributes.standardDate ?? element?.attributes.normal;
      const text = this.take(element) ?? normal ?? '';
      return { text, iso: /^\d{4}(-\d\d){0,2}/.exec(normal ?? '')?.[0] ?? parseDateSpan(text).from };
    };
    const spans = descendants(owner).flatMap((element): DateSpan[] => {
      if (element.name !== 'date' && element.name !== 'dateRange') return [];
      const [from, to] = ['fromDate', 'toDate'].map((name) =>
        bound(select(element, name)[0] ?? (element.name === 'date' ? element : undefined)),
      );
      const text = element.name === 'date' ? from?.text : `${from?.text}–${to?.text}`;
      return text && text !== '–' ? [{ text, from: from?.iso, to: to?.iso }] : [];
    });
    return (
      spans[0] && {
        text: spans.map(({ text }) => text).join(', '),
        from: spans[0].from,
        to: spans.at(-1)?.to,
      }
    );
  }

  /** Everything that nothing took, under its path. */
  leftOver(): Institution['unmapped'] {
    return descendants(this.root).flatMap((element) => {
      if (INLINE.has(element.name)) return [];
      const { question, href } = element.attributes;
      const content = this.taken.has(element) ? [] : [ownText(element), href];
      const value = [this.answered.has(element) ? '' : question, ...content].filter(Boolean).join(' ');
      return value ? [{ column: pathOf(element), value }] : [];
    });
  }

  private paragraphs(element: XmlElement): Text[] {
    if (this.isInternal(element) || NOT_PROSE.has(element.name) || INLINE.has(element.name)) return [];
    this.taken.add(element);
    const { href = '' } = element.attributes;
    const words = ownText(element);
    if (href && !isWebAddress(href)) this.taken.delete(element);
    const value = [words, isWebAddress(href) && !words.includes(href) ? href : ''].join(' ').trim();
    const below = childElements(element).flatMap((child) => this.paragraphs(child));
    return value ? [textIn(this.languageOf(element) ?? this.lang, value), ...below] : below;
  }

  private combine(versions: Text[]): Text | undefined {
    const text = versions.reduce<Text | undefined>(appendText, undefined);
    return text && this.lang in text.texts ? { ...text, original: this.lang } : text;
  }
}
