import { childElements, type XmlElement } from '../../../xml/xml-tree';

export const rawText = (element: XmlElement | undefined): string =>
  element?.children.filter((child) => typeof child === 'string').join('') ?? '';

/** Turns the local types for headings, links and line breaks into the markup that prose is read from. */
function restoreMarkup(element: XmlElement): void {
  const children = childElements(element);
  if (element.name === 'list' && element.attributes.localType === 'ordered')
    element.attributes.type = 'ordered';
  if (element.name === 'p' && children[0]?.attributes.localType === 'heading') {
    Object.assign(element, { name: 'head', children: children[0].children });
    return;
  }
  children.forEach((child, index) => {
    const next = children[index + 1];
    const address = next?.attributes.localType === 'address' ? rawText(next).slice(2, -1) : rawText(child);
    if (child.name === 'span' && child.attributes.localType === 'link') child.attributes.href = address;
    restoreMarkup(child);
  });
  if (!['p', 'item', 'span'].includes(element.name)) return;
  const lineBreak: XmlElement = { name: 'lb', attributes: {}, children: [], line: element.line };
  element.children = element.children.flatMap((child) => {
    if (typeof child !== 'string') return child.attributes.localType === 'address' ? [] : [child];
    // A line end that is followed by indentation was put there by an editor of XML.
    return child.split(/\n(?![ \t])/).flatMap((line, index) => (index > 0 ? [lineBreak, line] : [line]));
  });
}

/**
 * In a section of the local type `prose`, and in each paragraph that `isExported`, line ends and local
 * types are markup.
 */
export function restoreMarkedProse(element: XmlElement, isExported: (element: XmlElement) => boolean): void {
  if (element.attributes.localType === 'prose' || (element.name === 'p' && isExported(element)))
    restoreMarkup(element);
  else for (const child of childElements(element)) restoreMarkedProse(child, isExported);
}
