import { ExplainedError, LIMITS } from '@metroon/model';
import { SaxesParser } from 'saxes';
import { warning, type Problem } from '../reading';
import { Entities } from './entities';
import type { XmlElement } from './xml-tree';

/** Noncharacters, which no text uses. They mark where an entity stood for elements. */
const FRAGMENT_START = '\ufdd0';
const FRAGMENT = /\ufdd0(\d+)\ufdd1/;

/** Called as each element closes. By returning true it takes the element out of the tree, which keeps the tree small. */
export type Consumer = (element: XmlElement) => boolean;

const localName = (name: string): string => name.slice(name.indexOf(':') + 1);

const isBlank = (node: XmlElement | string | undefined): boolean =>
  typeof node === 'string' && node.trim() === '';

/** Removes a consumed element and its indentation, which would otherwise keep whole chunks of the file in memory. */
function takeOut({ parent }: XmlElement): void {
  const siblings = parent?.children ?? [];
  siblings.pop();
  if (isBlank(siblings.at(-1)) && isBlank(siblings.at(-2))) siblings.pop();
}

class TreeBuilder {
  readonly entities = new Entities();
  root: XmlElement | undefined;
  private readonly open: XmlElement[] = [];
  private readonly fragments: (XmlElement | string)[][] = [];

  constructor(
    private readonly line: () => number,
    private readonly consume: Consumer,
  ) {}

  listen(parser: SaxesParser, depth = 0): SaxesParser {
    parser.ENTITIES = new Proxy({}, { get: (_, name: string) => this.expand(name, depth) });
    parser.on('error', ({ message }) => this.fail(message.replace(/^\d+:\d+: |\.$/g, ''), parser.column));
    parser.on('opentag', ({ name, attributes }) => this.start(name, attributes));
    parser.on('closetag', () => {
      const element = this.open.pop();
      if (element && depth === 0 && this.consume(element)) takeOut(element);
    });
    for (const event of ['text', 'cdata'] as const) parser.on(event, (content) => this.text(content));
    return parser;
  }

  fail(cause: string, column: number, line = this.line()): never {
    throw new ExplainedError('import.malformedXml', { column, cause }, line);
  }

  private start(name: string, given: Record<string, string>): void {
    if (this.open.length >= LIMITS.xmlDepth)
      throw new ExplainedError('import.tooDeep', { depth: LIMITS.xmlDepth }, this.line());
    const attributes: XmlElement['attributes'] = {};
    for (const [key, value] of Object.entries(given))
      attributes[localName(key)] = this.withinLimit(value.trim(), name);
    const parent = this.open.at(-1);
    const element = { name: localName(name), attributes, children: [], parent, line: this.line() };
    parent?.children.push(element);
    this.root ??= element;
    this.open.push(element);
  }

  private text(content: string): void {
    const parent = this.open.at(-1);
    if (content.length > LIMITS.fieldCharacters) this.withinLimit(content.trim(), parent?.name ?? '');
    if (!content.includes(FRAGMENT_START)) {
      parent?.children.push(content);
      return;
    }
    content.split(FRAGMENT).forEach((part, index) => {
      for (const node of index % 2 === 0 ? [part] : (this.fragments[Number(part)] ?? [])) {
        if (typeof node !== 'string') node.parent = parent;
        parent?.children.push(node);
      }
    });
  }

  private withinLimit(text: string, element: string): string {
    if (text.length <= LIMITS.fieldCharacters) return text;
    throw new ExplainedError(
      'import.textTooLong',
      { element, most: LIMITS.fieldCharacters },
      this.open.at(-1)?.line,
    );
  }

  private expand(name: string, depth: number): string | undefined {
    const xml = this.entities.replacement(name, depth, this.line());
    if (xml === undefined) return this.entities.text(name);
    if (!/[<&]/.test(xml)) return xml;
    const children: XmlElement['children'] = [];
    this.open.push({ name, attributes: {}, children, line: this.line() });
    this.listen(new SaxesParser({ fragment: true }) as SaxesParser, depth + 1)
      .write(xml)
      .close();
    this.open.pop();
    return children.every((child) => typeof child === 'string')
      ? children.join('')
      : `\ufdd0${this.fragments.push(children) - 1}\ufdd1`;
  }
}

/** Reads a document piece by piece. Throws, with the line and the cause, if it is not well formed. */
export function parseXml(
  pieces: Iterable<string>,
  consume: Consumer,
): { root: XmlElement; problems: Problem[] } {
  const parser = new SaxesParser();
  let skippedLines = 0;
  let started = false;
  const line = (): number => parser.line + skippedLines;
  const builder = new TreeBuilder(line, consume);
  builder.listen(parser).on('doctype', (doctype) => {
    if (!builder.entities.declare(doctype))
      builder.fail('malformed DOCTYPE', 1, line() - doctype.split('\n').length + 1);
  });
  for (const piece of pieces) {
    // Blank lines before the declaration are invalid XML but harmless, so they are skipped.
    const text: string = started ? piece : piece.trimStart();
    if (!started) skippedLines += piece.slice(0, piece.length - text.length).split('\n').length - 1;
    started ||= text !== '';
    parser.write(text);
  }
  parser.close();
  const { root, entities } = builder;
  if (!root) throw new ExplainedError('import.emptyFile');
  return {
    root,
    problems:
      entities.missing.size > 0
        ? [warning('outsideEntities', { names: [...entities.missing].join(', ') })]
        : [],
  };
}
