import { ExplainedError } from '@metroon/model';
import { SaxesParser } from 'saxes';

const MAX_DEPTH = 500;

/** An element under its local name. Files leave out and misspell namespaces too often to rely on them. */
export interface XmlElement {
  name: string;
  /** By local name, so `xml:lang` is `lang`. */
  attributes: Record<string, string>;
  children: (XmlElement | string)[];
  parent?: XmlElement;
  line: number;
}

const localName = (name: string): string => name.slice(name.indexOf(':') + 1);

/** The root of a document. Nothing outside the text is ever fetched. */
export function parseXml(text: string): XmlElement {
  const body = text.trimStart();
  const skippedLines = text.slice(0, text.length - body.length).split('\n').length - 1;
  const parser = new SaxesParser();
  const line = (): number => parser.line + skippedLines;
  const open: XmlElement[] = [];
  let root: XmlElement | undefined;

  parser.on('error', ({ message }) => {
    const cause = message.replace(/^\d+:\d+: /, '').replace(/\.$/, '');
    throw new ExplainedError('import.malformedXml', { column: parser.column, cause }, line());
  });
  parser.on('doctype', (doctype) => {
    // Only entities that are short, plain text: these cannot multiply or reach outside the file.
    for (const [, name = '', , value = ''] of doctype.matchAll(
      /<!ENTITY\s+([\w.-]+)\s+(["'])([^&<%]{0,1000}?)\2\s*>/g,
    )) {
      parser.ENTITIES[name] = value;
    }
  });
  parser.on('opentag', (tag) => {
    if (open.length >= MAX_DEPTH) throw new ExplainedError('import.tooDeep', { depth: MAX_DEPTH }, line());
    const attributes = Object.entries(tag.attributes).map(
      ([name, value]) => [localName(name), value.trim()] as const,
    );
    const parent = open.at(-1);
    const element = {
      name: localName(tag.name),
      attributes: Object.fromEntries(attributes),
      children: [],
      parent,
      line: line(),
    };
    parent?.children.push(element);
    root ??= element;
    open.push(element);
  });
  parser.on('closetag', () => open.pop());
  parser.on('text', (content) => open.at(-1)?.children.push(content));
  parser.on('cdata', (content) => open.at(-1)?.children.push(content));
  parser.write(body).close();
  if (!root) throw new ExplainedError('import.emptyFile');
  return root;
}

export function childElements(element: XmlElement): XmlElement[] {
  return element.children.filter((child) => typeof child !== 'string');
}

/** The elements at a path such as `desc/repositories/repository`. */
export function select(from: XmlElement | undefined, path: string): XmlElement[] {
  return path
    .split('/')
    .reduce(
      (elements, name) => elements.flatMap(childElements).filter((child) => child.name === name),
      from ? [from] : [],
    );
}

export function descendants(element: XmlElement): XmlElement[] {
  return [element, ...childElements(element).flatMap(descendants)];
}

/** An attribute of the element or of its nearest ancestor that has it. */
export function inherited(element: XmlElement | undefined, attribute: string): string | undefined {
  return element && (element.attributes[attribute] || inherited(element.parent, attribute));
}
