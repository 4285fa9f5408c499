import { appendText, findLanguage, textIn, type Text } from '@metroon/language';
import { childElements, isInternal, type XmlElement } from './xml-tree';

/** These mark up words within a sentence. Any other element is set off from its neighbours. */
const WITHIN_WORDS = new Set(['emph', 'span', 'foreign', 'abbr', 'expan', 'title', 'ref', 'extref', 'quote']);

export function tidyLine(text: string): string {
  return text
    .replace(/\s+/g, ' ')
    .replace(/[\u200b\u00ad]/g, '')
    .trim()
    .toWellFormed()
    .normalize('NFC');
}

function rawText(element: XmlElement, omit: readonly string[]): string {
  let text = '';
  for (const child of element.children) {
    if (typeof child === 'string') text += child;
    else if (!isInternal(child) && !omit.includes(child.name)) {
      const inner = rawText(child, omit);
      text += WITHIN_WORDS.has(child.name) ? inner : ` ${inner} \0`;
    }
  }
  return text;
}

/** The public words of an element on one line, without those of the elements in `omit`. */
export function lineOf(element: XmlElement | undefined, omit: readonly string[] = []): string {
  // Removes the space that was added after an element where punctuation follows.
  return element ? tidyLine(rawText(element, omit).replace(/ \0(?=[,.;:)])|\0/g, '')) : '';
}

/** All its words, the internal ones too. They are for the private part of a record. */
export function wholeText(element: XmlElement): string {
  const parts = element.children.map((child) => (typeof child === 'string' ? child : wholeText(child)));
  return tidyLine([...parts, element.attributes.href ?? ''].join(' '));
}

/** A name in parts, as EAC and EAD3 give it, or else the element's words. */
export function nameOf(element: XmlElement, separator = ', '): string {
  const parts = childElements(element).filter(
    (child) => ['part', 'nameadd'].includes(child.name) && !isInternal(child),
  );
  const words = parts.map((part) => lineOf(part)).filter(Boolean);
  if (words.length === 0) return lineOf(element);
  return words.reduce((name, part) =>
    /[.,;:]$/.test(name) || part.startsWith('(') ? `${name} ${part}` : name + separator + part,
  );
}

const languages = new Map<string, string | undefined>();

/** The language that an element states. Some files put a script code there, which is ignored. */
export function ownLanguage({ attributes }: XmlElement): string | undefined {
  // Our EAD states it in `altrender` where it has no attribute, or none for a whole tag.
  const marked = attributes.altrender?.match(/^lang:([\w-]+)/)?.[1];
  const code = marked ?? attributes.lang ?? attributes.languageOfElement;
  if (!code || /^[A-Z][a-z]{3}$/.test(code)) return undefined;
  if (!languages.has(code)) languages.set(code, findLanguage(code));
  return languages.get(code);
}

export function languageAt(element: XmlElement, otherwise: string): string {
  for (let at: XmlElement | undefined = element; at; at = at.parent) {
    const lang = ownLanguage(at);
    if (lang) return lang;
  }
  return otherwise;
}

/** One text from pieces in any languages. The document's own language is the original, if it is among them. */
export function joinTexts(pieces: (Text | undefined)[], lang: string): Text | undefined {
  const text = pieces.filter((piece) => piece !== undefined).reduce<Text | undefined>(appendText, undefined);
  return text && lang in text.texts ? { ...text, original: lang } : text;
}

/** One line from elements that repeat it, or continue it, in any languages. */
export function shortText(
  elements: XmlElement[],
  lang: string,
  read: (element: XmlElement) => string = lineOf,
): Text | undefined {
  const lines = elements.map((element) => ({ tag: languageAt(element, lang), line: read(element) }));
  const byLanguage = Map.groupBy(
    lines.filter(({ line }) => line),
    ({ tag }) => tag,
  );
  return joinTexts(
    Array.from(byLanguage, ([tag, same]) =>
      textIn(tag, [...new Set(same.map(({ line }) => line))].join(' – ')),
    ),
    lang,
  );
}
