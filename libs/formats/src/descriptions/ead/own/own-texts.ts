import { appendText, textIn, type Text } from '@metroon/language';
import { richText } from '../../../xml/rich-text';
import { languageAt, lineOf } from '../../../xml/xml-text';
import type { XmlElement } from '../../../xml/xml-tree';
import { exactValue, marksOf } from '../marks';

export const exactLine = (element: XmlElement): string => exactValue(element, lineOf(element, ['head']));

/** The first element has the original. */
function textFrom(elements: XmlElement[], read: (element: XmlElement) => Text | undefined): Text | undefined {
  const text = elements
    .flatMap((element) => read(element) ?? [])
    .reduce<Text | undefined>(appendText, undefined);
  const outdated = marksOf(elements[0]).get('outdated');
  if (!text || outdated === undefined) return text;
  return { ...text, outdated: outdated.split(' ').filter((tag) => Object.hasOwn(text.texts, tag)) };
}

export function ownLine(elements: XmlElement[], lang: string): Text | undefined {
  return textFrom(elements, (element) => {
    const line = exactLine(element);
    return line ? textIn(languageAt(element, lang), line) : undefined;
  });
}

export function ownProse(elements: XmlElement[], lang: string): Text | undefined {
  return textFrom(elements, (element) => {
    const [original, read] = [languageAt(element, lang), richText([element], lang)];
    const markdown = exactValue(element, read?.texts[original] ?? '');
    return markdown ? { original, texts: { ...read?.texts, [original]: markdown } } : read;
  });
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
