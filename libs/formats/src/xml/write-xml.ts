/** Markup that is safe to write as it stands. A plain string is always text. */
export class Xml {
  constructor(readonly markup: string) {}
}

export type XmlContent = Xml | string | number | false | null | undefined | XmlContent[];
export type XmlAttributes = Record<string, string | number | null | undefined>;

export const XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n';
export const XSI_NAMESPACE = 'http://www.w3.org/2001/XMLSchema-instance';

/** XML 1.0 cannot carry these, not even as references. */
const FORBIDDEN = /[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;
const NAMED: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

function escaped(text: string, special: RegExp): string {
  return text.replace(FORBIDDEN, ' ').replace(special, (sign) => NAMED[sign] ?? `&#${sign.charCodeAt(0)};`);
}

export function markupOf(content: XmlContent): string {
  if (content instanceof Xml) return content.markup;
  if (Array.isArray(content)) return content.map(markupOf).join('');
  return typeof content === 'string' || typeof content === 'number'
    ? escaped(String(content), /[&<>\r]/g)
    : '';
}

/** For an element whose content is streamed. An attribute without a value is left out. */
export function startTag(name: string, attributes: XmlAttributes = {}): string {
  const written = Object.entries(attributes).map(([key, value]) =>
    value === undefined || value === null ? '' : ` ${key}="${escaped(String(value), /[&<>"\t\n\r]/g)}"`,
  );
  return `<${name}${written.join('')}>`;
}

export function element(name: string, attributes: XmlAttributes = {}, ...content: XmlContent[]): Xml {
  const start = startTag(name, attributes);
  const inner = markupOf(content);
  return new Xml(inner ? `${start}${inner}</${name}>` : `${start.slice(0, -1)}/>`);
}

/** Like `element`, but undefined if it has no content. */
export function filled(name: string, attributes: XmlAttributes, ...content: XmlContent[]): Xml | undefined {
  const inner = markupOf(content);
  return inner ? element(name, attributes, new Xml(inner)) : undefined;
}

/** Each piece on a line of its own, for content in which white space means nothing. */
export function lines(...content: XmlContent[]): Xml | undefined {
  const pieces = (part: XmlContent): string[] =>
    Array.isArray(part) ? part.flatMap(pieces) : [markupOf(part)];
  const written = pieces(content).filter(Boolean);
  return written.length > 0 ? new Xml(`\n${written.join('\n')}\n`) : undefined;
}

export function comment(text: string): Xml {
  return new Xml(`<!-- ${text.replace(FORBIDDEN, ' ').replace(/-(?=-)/g, '- ')} -->`);
}
