import { isWebAddress } from '@metroon/model';
import MarkdownIt from 'markdown-it';

/** A string is plain text, with its escapes resolved. */
export type Inline =
  | string
  | { kind: 'break' }
  | { kind: 'emphasis' | 'strong'; content: Inline[] }
  | { kind: 'link'; href: string; content: Inline[] };

export type Block =
  | { kind: 'paragraph'; content: Inline[] }
  | { kind: 'heading'; level: number; content: Inline[] }
  | { kind: 'list'; ordered: boolean; start: number; items: Block[][] };

// The rules by which pages show prose, except that a bare address stays text.
const parser = new MarkdownIt('zero', { maxNesting: 100 }).enable([
  'escape',
  'emphasis',
  'link',
  'list',
  'heading',
  'newline',
]);
parser.validateLink = isWebAddress;
parser.normalizeLink = (address) => address.replaceAll(' ', '%20');

type Token = ReturnType<typeof parser.parse>[number];

/** What `read` makes of each token, up to the one that closes the present element. */
function untilClosed<Part>(tokens: Iterator<Token>, read: (token: Token) => Part): Part[] {
  const parts: Part[] = [];
  for (let next = tokens.next(); !next.done && next.value.nesting >= 0; next = tokens.next())
    parts.push(read(next.value));
  return parts;
}

function inlines(tokens: Iterator<Token>): Inline[] {
  return untilClosed(tokens, (token): Inline => {
    if (token.type === 'link_open')
      return { kind: 'link', href: String(token.attrGet('href')), content: inlines(tokens) };
    if (token.nesting > 0)
      return { kind: token.type === 'strong_open' ? 'strong' : 'emphasis', content: inlines(tokens) };
    return token.type.endsWith('break') ? { kind: 'break' } : token.content;
  }).filter((part) => part !== '');
}

function blocks(tokens: Iterator<Token>): Block[] {
  return untilClosed(tokens, (token): Block => {
    if (token.type.endsWith('list_open')) {
      const ordered = token.tag === 'ol';
      const start = Number(token.attrGet('start') ?? 1);
      return { kind: 'list', ordered, start, items: untilClosed(tokens, () => blocks(tokens)) };
    }
    const content = untilClosed(tokens, ({ children }) => inlines((children ?? []).values())).flat();
    return token.type === 'heading_open'
      ? { kind: 'heading', level: Number(token.tag.slice(1)), content }
      : { kind: 'paragraph', content };
  });
}

/** Prose as a tree, from which a writer makes its own markup. */
export function markdownBlocks(markdown: string): Block[] {
  return blocks(parser.parse(markdown, {}).values());
}

/** The words of some inlines, with `\n` for a line break. */
export function wordsOf(content: Inline[]): string {
  return content
    .map((part) => (typeof part === 'string' ? part : part.kind === 'break' ? '\n' : wordsOf(part.content)))
    .join('');
}
