import { UNDETERMINED } from '@metroon/language';
import { markdownBlocks, wordsOf, type Block, type Inline } from '../../../xml/markdown-blocks';
import { richText } from '../../../xml/rich-text';
import { element, type Xml, type XmlAttributes, type XmlContent } from '../../../xml/write-xml';
import type { XmlElement } from '../../../xml/xml-tree';
import { exactMarks } from '../marks';
import { asUri, printable, type UnitMarkup, type Wording } from './unit-markup';

type Node = XmlElement | string;

/** Prose is built as the tree that a parser would make of it, so that the reader can be asked what it gives back. */
function node(name: string, content: Node[], attributes: XmlElement['attributes'] = {}): XmlElement {
  const children: Node[] = [];
  for (const child of content) {
    const last = children.at(-1);
    if (typeof child === 'string' && typeof last === 'string') children[children.length - 1] = last + child;
    else children.push(child);
  }
  return { name, attributes, children, line: 0 };
}

/** The line end keeps the words apart in systems that drop `lb`. */
const BREAK: Node[] = [node('lb', []), '\n'];
/** These hold words and no paragraphs. */
const PHRASES = new Set(['physdesc', 'langmaterial', 'descrules', 'citation', 'p']);

const joined = (parts: Node[][], between: Node[]): Node[] =>
  parts.flatMap((part, index) => (index > 0 ? [...between, ...part] : part));

class ProseTree {
  constructor(private readonly isEad3: boolean) {}

  of(name: string, blocks: Block[]): XmlElement {
    if (!PHRASES.has(name)) return this.section(name, blocks);
    const phrases = blocks.map((block) => this.phrase(block));
    return name === 'physdesc' && !this.isEad3
      ? node(
          name,
          joined(
            phrases.map((phrase) => [node('extent', phrase)]),
            ['\n'],
          ),
        )
      : node(name, joined(phrases, [...BREAK, ...BREAK]));
  }

  private inlines(content: Inline[], mayLink = true): Node[] {
    return content.flatMap((part): Node[] => {
      if (typeof part === 'string') return [printable(part)];
      if (part.kind === 'break') return BREAK;
      if (part.kind === 'link') {
        const words = this.inlines(part.content, false);
        return mayLink ? [node(this.isEad3 ? 'ref' : 'extref', words, { href: asUri(part.href) })] : words;
      }
      const [only, ...others] = part.content;
      if (typeof only === 'object' && only.kind === 'strong' && part.kind === 'emphasis' && !others.length)
        return [node('emph', this.inlines(only.content, mayLink), { render: 'bolditalic' })];
      const render = part.kind === 'strong' ? 'bold' : 'italic';
      return [node('emph', this.inlines(part.content, mayLink), { render })];
    });
  }

  /** A block where only words may stand. */
  private phrase(block: Block): Node[] {
    if (block.kind === 'paragraph') return this.inlines(block.content);
    if (block.kind === 'heading')
      return [node('emph', [printable(wordsOf(block.content))], { render: 'bold' })];
    const items = block.items.map((item, index) => [
      block.ordered ? `${block.start + index}. ` : '– ',
      ...joined(
        item.map((inner) => this.phrase(inner)),
        BREAK,
      ),
    ]);
    return joined(items, BREAK);
  }

  private block(block: Block): XmlElement {
    if (block.kind !== 'list') return node('p', this.phrase(block));
    const items = block.items.map((item) =>
      node(
        'item',
        item.flatMap((inner, index) =>
          inner.kind === 'list' ? [this.block(inner)] : [...(index > 0 ? BREAK : []), ...this.phrase(inner)],
        ),
      ),
    );
    const type = block.ordered ? 'ordered' : this.isEad3 ? 'unordered' : 'marked';
    return node('list', items, { [this.isEad3 ? 'listtype' : 'type']: type });
  }

  /**
   * A heading may only open an element, so each opens one of the same name within. Of two in a row, the
   * second is within the first.
   */
  private section(name: string, blocks: Block[]): XmlElement {
    const whole = node(name, []);
    let open = whole;
    for (const block of blocks) {
      if (block.kind === 'heading') {
        const owner = open !== whole && open.children.length === 1 ? open : whole;
        open = node(name, [node('head', this.inlines(block.content, false))]);
        owner.children.push(open);
      } else open.children.push(this.block(block));
    }
    if (blocks.at(-1)?.kind === 'heading' || blocks.length === 0) open.children.push(node('p', []));
    return whole;
  }
}

function written(part: Node): XmlContent {
  if (typeof part === 'string') return part;
  const { name, attributes, children } = part;
  const link = name === 'extref' && { 'xlink:type': 'simple', 'xlink:href': attributes.href };
  return element(name, link || attributes, children.map(written));
}

/** One language of some Markdown, as the element `name`. */
export function writeProse(
  markup: UnitMarkup,
  name: string,
  wording: Wording,
  { heading, ...attributes }: XmlAttributes = {},
): Xml {
  const tree = new ProseTree(markup.isEad3).of(name, markdownBlocks(wording.text));
  const read = richText([tree], UNDETERMINED)?.texts[UNDETERMINED] ?? '';
  return element(
    name,
    { ...attributes, ...wording.attributes(exactMarks(wording.text, read)) },
    heading ? element('head', {}, heading) : undefined,
    tree.children.map(written),
  );
}
