import type { Text } from '@metroon/language';
import type { Lexicon } from '@metroon/locales';
import { distinct } from '@metroon/model';
import type { DateContext } from '../../../dated';
import { richText } from '../../../xml/rich-text';
import { languageAt, lineOf, shortText } from '../../../xml/xml-text';
import type { XmlElement } from '../../../xml/xml-tree';
import { exactValue, marksOf } from '../marks';

export interface UnitContext extends DateContext {
  lexicon: Lexicon;
  /** The unit's `id` is a permanent id, given by the Metroon that exported it. */
  hasPermanentId: boolean;
}

/** An export gives each element its ISAD(G) number. Such an element means what it says, and nothing is guessed from it. */
export const isLiteral = ({ attributes }: XmlElement, { hasPermanentId }: UnitContext): boolean =>
  hasPermanentId && attributes.encodinganalog !== undefined;

/** Catalogues repeat values by accident. An exported record has them as often as someone entered them. */
export function withoutRepeats<Item>(
  items: Item[],
  context: UnitContext,
  keyOf?: (item: Item) => string,
): Item[] {
  return context.hasPermanentId ? items : distinct(items, keyOf);
}

export const exactLine = (element: XmlElement): string => exactValue(element, lineOf(element, ['head']));

/** An element marked `translation` is not the original, and one marked `outdated` lists the stale translations. */
function withVersionMarks(text: Text | undefined, elements: XmlElement[], lang: string): Text | undefined {
  if (!text) return undefined;
  const isGiven = (tag: string): boolean => Object.hasOwn(text.texts, tag);
  const originals = elements.filter((element) => !marksOf(element).has('translation'));
  const tags =
    originals.length < elements.length ? originals.map((element) => languageAt(element, lang)) : [];
  const original = tags.includes(text.original) ? text.original : (tags.find(isGiven) ?? text.original);
  const outdated = elements.flatMap((element) => marksOf(element).get('outdated')?.split(' ') ?? []);
  return { ...text, original, ...(outdated.length > 0 && { outdated: outdated.filter(isGiven) }) };
}

/** One line from elements that repeat it, or continue it, in any languages. */
export function readLine(elements: XmlElement[], lang: string, read = exactLine): Text | undefined {
  return withVersionMarks(shortText(elements, lang, read), elements, lang);
}

export function readProse(
  elements: XmlElement[],
  lang: string,
  withHead?: (element: XmlElement) => boolean,
): Text | undefined {
  const exact = (element: XmlElement): string | undefined => {
    if (!marksOf(element).has('exact')) return undefined;
    const read = richText([element], lang)?.texts[languageAt(element, lang)] ?? '';
    const markdown = exactValue(element, read);
    return markdown === read ? undefined : markdown;
  };
  return withVersionMarks(richText(elements, lang, withHead, exact), elements, lang);
}

/** Each element with the translations that follow it. */
export function withTranslations(elements: XmlElement[]): [XmlElement, ...XmlElement[]][] {
  const groups: [XmlElement, ...XmlElement[]][] = [];
  for (const element of elements) {
    const last = groups.at(-1);
    if (last?.[0].name === element.name && marksOf(element).has('translation')) last.push(element);
    else groups.push([element]);
  }
  return groups;
}
