import { cleanCell } from '../../../table/table';
import type { XmlElement } from '../../../xml/xml-tree';

/** These mark up words within a sentence. Any other child starts a paragraph of its own. */
export const INLINE = new Set('emph span corpname persname famname geogname extptr lb'.split(' '));

function wordsIn(element: XmlElement, ofInline: (child: XmlElement) => string): string {
  const parts = element.children.map((child) => {
    if (typeof child === 'string') return child;
    return INLINE.has(child.name) ? ofInline(child) || ' ' : ' ';
  });
  return parts.join('');
}

/** An element's own words, with every space and line break in them. */
export const exactWords = (element: XmlElement): string => wordsIn(element, exactWords).trim();

/** An element's own words, without the line breaks and indentation that only lay out the XML. */
export const tidyWords = (element: XmlElement): string =>
  cleanCell(
    wordsIn(element, tidyWords)
      .replace(/\n[^\S\n]*\n\s*/g, '\n\n')
      .replace(/(?<!\n)\n[ \t]+/g, ' '),
  );
