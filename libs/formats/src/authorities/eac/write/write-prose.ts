import { versionsOf, type Text } from '@metroon/language';
import { markdownBlocks, wordsOf, type Block, type Inline } from '../../../xml/markdown-blocks';
import {
  element,
  filled,
  lines,
  type Xml,
  type XmlAttributes,
  type XmlContent,
} from '../../../xml/write-xml';
import { asUri, type EacDialect } from './eac-dialect';

const STYLES = { emphasis: 'font-style:italic', strong: 'font-weight:bold' };

/** Words for an element that takes no markup. A link's address follows it. */
export function plainWords(content: Inline[]): string {
  return content
    .map((part) => {
      if (typeof part === 'string' || part.kind === 'break') return wordsOf([part]);
      const words = plainWords(part.content);
      return part.kind === 'link' && part.href !== words ? `${words} (${part.href})` : words;
    })
    .join('');
}

/** Spans do not nest, and EAC-CPF 2010 has no link within a sentence. */
function inlines(dialect: EacDialect, content: Inline[]): XmlContent {
  return content.map((part) => {
    if (typeof part === 'string' || part.kind === 'break') return wordsOf([part]);
    if (part.kind !== 'link') {
      const [only, more] = part.content;
      const isBoth = typeof only === 'object' && !more && only.kind in STYLES;
      return element(
        'span',
        { style: isBoth ? Object.values(STYLES).join(';') : STYLES[part.kind] },
        plainWords(part.content),
      );
    }
    const words = wordsOf(part.content);
    if (dialect.isSecond) return element('reference', { href: asUri(part.href) }, words);
    return [
      element('span', { localType: 'link' }, words),
      words !== part.href && element('span', { localType: 'address' }, ` (${part.href})`),
    ];
  });
}

/** Each paragraph, heading and item. With `marked`, an item begins with its bullet or number. */
export function flatBlocks(blocks: Block[], marked = true): Inline[][] {
  return blocks.flatMap((block) =>
    block.kind !== 'list'
      ? [block.content]
      : block.items.flatMap((item, index) => {
          const [first = [], ...rest] = flatBlocks(item);
          return [marked ? [block.ordered ? `${block.start + index}. ` : '• ', ...first] : first, ...rest];
        }),
  );
}

function paragraphs(dialect: EacDialect, block: Block, attributes: XmlAttributes): (Xml | undefined)[] {
  if (block.kind !== 'heading')
    return flatBlocks([block]).map((content) => filled('p', attributes, inlines(dialect, content)));
  return [
    filled(
      'p',
      attributes,
      filled('span', { localType: 'heading', style: STYLES.strong }, plainWords(block.content)),
    ),
  ];
}

function list(dialect: EacDialect, { ordered, items }: Extract<Block, { kind: 'list' }>): Xml | undefined {
  const item = (blocks: Block[]): XmlContent =>
    flatBlocks(blocks).map((content, index) => [index > 0 && '\n', inlines(dialect, content)]);
  return filled(
    'list',
    ordered ? { [dialect.isSecond ? 'listType' : 'localType']: 'ordered' } : {},
    lines(items.map((blocks) => filled('item', {}, item(blocks)))),
  );
}

/** An element such as `biogHist` for each language. */
export function writeProse(dialect: EacDialect, name: string, prose: Text | undefined): XmlContent {
  return (prose ? versionsOf(prose) : []).map(({ lang, text }) => {
    const blocks = markdownBlocks(text).map((block) =>
      block.kind === 'list' ? list(dialect, block) : paragraphs(dialect, block, {}),
    );
    return filled(name, { ...dialect.lang(lang), localType: 'prose' }, lines(blocks));
  });
}

/** A `descriptiveNote` takes paragraphs only. */
export function writeNote(dialect: EacDialect, note: Text | undefined): Xml | undefined {
  const all = (note ? versionsOf(note) : []).map(({ lang, text }) =>
    markdownBlocks(text).map((block) => paragraphs(dialect, block, dialect.lang(lang))),
  );
  return filled('descriptiveNote', {}, lines(all));
}
