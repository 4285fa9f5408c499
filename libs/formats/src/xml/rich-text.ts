import { fold, type Text } from '@metroon/language';
import { escapeInline, escapeLineStart, isWebAddress } from '@metroon/model';
import { languageAt, ownLanguage, tidyLine } from './xml-text';
import { childElements, isInternal, type XmlElement } from './xml-tree';

interface Block {
  lang: string;
  markdown: string;
}

const LISTS = new Set([
  'list',
  'chronlist',
  'chronList',
  'outline',
  'table',
  'tgroup',
  'tbody',
  'thead',
  'index',
]);
/** Their children stand side by side on one line of a list. */
const ROWS = new Set([
  'defitem',
  'chronitem',
  'chronItem',
  'chronitemset',
  'chronItemSet',
  'eventgrp',
  'row',
  'listhead',
  'daterange',
  'dateRange',
  'dateset',
]);
const CITATIONS = new Set(['bibref', 'archref', 'citation', 'extref']);
const INLINE = new Set([
  ...CITATIONS,
  ...'emph span foreign title ref ptr extptr reference abbr expan quote num date lb part corpname persname famname name geogname subject genreform function occupation language script imprint publisher edition unitdate unitid unittitle extent dimensions physfacet quantity unittype'.split(
    ' ',
  ),
]);
const EMBEDDED = new Set(['objectxmlwrap', 'objectXMLWrap', 'objectBinWrap']);

/** Markdown takes no emphasis that begins or ends with a space, nor reliably one that does with punctuation. */
function emphasise(text: string, mark: string): string {
  const start = text.search(/[\p{L}\p{N}]/u);
  const end = text.search(/[\p{L}\p{N}\p{M}][^\p{L}\p{N}\p{M}]*$/u);
  if (start < 0 || /[*\n]|\]\(/.test(text)) return text;
  const after = end + String.fromCodePoint(text.codePointAt(end) ?? 0).length;
  return `${text.slice(0, start)}${mark}${text.slice(start, after)}${mark}${text.slice(after)}`;
}

export function link(label: string, written: string | undefined): string {
  const href = written?.replaceAll(' ', '%20').replace(/^www\./i, 'http://$&');
  if (!href || !isWebAddress(href)) return label;
  const words = label
    .trim()
    .replace(/\s+/g, ' ')
    .replace(/\\.|[[\]]/g, (mark) => (mark.length > 1 ? mark : `\\${mark}`));
  const address = href.replace(/[()<>\\]/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`);
  return `${label.startsWith(' ') ? ' ' : ''}[${words || escapeInline(href)}](${address})${label.endsWith(' ') ? ' ' : ''}`;
}

/** A link's title is its label if it has no text, and follows it if it says something else. */
function titledLink(
  text: string,
  { attributes: { href, title: xlinkTitle, linktitle } }: XmlElement,
): string {
  const title = tidyLine((xlinkTitle ?? linktitle ?? '').replace(/\s+/g, ' '));
  const label = escapeInline(title);
  if (!title || title === href || fold(text).includes(fold(label))) return link(text, href);
  if (!text.trim()) return link(label, href);
  return `${link(text.trimEnd(), href)} (${label})${text.endsWith(' ') ? ' ' : ''}`;
}

function inline(node: XmlElement | string): string {
  if (typeof node === 'string') return escapeInline(node.replace(/\s+/g, ' '));
  if (isInternal(node) || EMBEDDED.has(node.name)) return '';
  if (node.name === 'lb') return '\n';
  if (ROWS.has(node.name))
    return childElements(node)
      .map((cell) => inline(cell).trim())
      .filter(Boolean)
      .join(' – ');
  const text = run(node.children);
  const style = node.attributes.render ?? node.attributes.style ?? '';
  if (node.attributes.href) return titledLink(text, node);
  // `<extent unit="boxes">3</extent>`
  const unit = node.attributes.unit ?? (node.name === 'extent' ? node.attributes.type : undefined);
  if (unit && /^[\d\s.,x×]+$/.test(text)) return `${text.trimEnd()} ${escapeInline(unit)}`;
  if (/bold/.test(style)) return emphasise(text, /italic/.test(style) ? '***' : '**');
  if (/quote/.test(style)) return `“${text.trim()}”`;
  if (/italic|underline/.test(style) || (!style && ['emph', 'title'].includes(node.name)))
    return emphasise(text, '*');
  return INLINE.has(node.name) ? text : ` ${text} `;
}

/** Puts a space between adjacent elements, so that their words do not run together. */
function run(nodes: (XmlElement | string)[]): string {
  return nodes
    .map(
      (node, index) =>
        (typeof node !== 'string' && typeof nodes[index - 1] === 'object' ? ' ' : '') + inline(node),
    )
    .join('');
}

function paragraph(nodes: (XmlElement | string)[]): string {
  return run(nodes)
    .split('\n')
    .map((line) => escapeLineStart(tidyLine(line)))
    .join('\n')
    .replace(/\n{3,}/g, '\n\n')
    .trim();
}

function list(element: XmlElement, lang: string): Block[] {
  const mark =
    (element.attributes.type ?? element.attributes.listtype ?? element.attributes.listType) === 'ordered'
      ? '1. '
      : '- ';
  const before: Block[] = [];
  const items: Block[] = [];
  for (const child of childElements(element)) {
    const parts = blocks(child, lang, true);
    if (child.name === 'head') before.push(...parts);
    else if (LISTS.has(child.name)) items.push(...parts);
    else if (parts[0]) {
      const markdown = parts
        .map((part) => part.markdown)
        .join('\n')
        .replace(/\n+/g, `\n${' '.repeat(mark.length)}`);
      items.push({ lang: parts[0].lang, markdown: mark + markdown });
    }
  }
  const lists = Map.groupBy(items, (item) => item.lang);
  return [
    ...before,
    ...Array.from(lists, ([tag, same]) => ({
      lang: tag,
      markdown: same.map((item) => item.markdown).join('\n'),
    })),
  ];
}

function blocks(element: XmlElement, outerLang: string, withHead: boolean): Block[] {
  if (isInternal(element) || EMBEDDED.has(element.name)) return [];
  const lang = ownLanguage(element) ?? outerLang;
  const one = (markdown: string): Block[] => (markdown ? [{ lang, markdown }] : []);
  if (LISTS.has(element.name)) return list(element, lang);
  if (element.name === 'head') return one(tidyLine(run(element.children)).replace(/^./, '### $&'));
  if (ROWS.has(element.name) || INLINE.has(element.name)) return one(paragraph([element]));

  const isBare =
    element.name !== 'p' &&
    element.children.every((child) => typeof child !== 'string' || child.trim() === '');
  const result: Block[][] = [];
  let pending: (XmlElement | string)[] = [];
  for (const child of element.children) {
    if (
      typeof child === 'string' ||
      (INLINE.has(child.name) && !(isBare && (CITATIONS.has(child.name) || element.name === 'physdesc')))
    )
      pending.push(child);
    else {
      result.push(
        one(paragraph(pending)),
        child.name === 'head' && !withHead ? [] : blocks(child, lang, true),
      );
      pending = [];
    }
  }
  const all = [...result.flat(), ...one(paragraph(pending))];
  // Headings without any text below them are dropped.
  return all.every(({ markdown }) => markdown.startsWith('### ')) ? [] : all;
}

/**
 * The public prose of some elements as Markdown, by language. An element's own heading is kept
 * only if `withHead` says that the field's label does not say the same. `stated` gives the Markdown
 * of an element that need not be worked out.
 */
export function richText(
  elements: XmlElement[],
  lang: string,
  withHead: (element: XmlElement) => boolean = () => false,
  stated?: (element: XmlElement) => string | undefined,
): Text | undefined {
  const all = elements.flatMap((element) => {
    const tag = languageAt(element, lang);
    const markdown = stated?.(element);
    return markdown ? [{ lang: tag, markdown }] : blocks(element, tag, withHead(element));
  });
  const texts = Array.from(
    Map.groupBy(all, (block) => block.lang),
    ([tag, same]) =>
      [
        tag,
        same
          .map(({ markdown }) => markdown)
          .filter((text, index, others) => text !== others[index - 1])
          .join('\n\n'),
      ] as const,
  );
  const [first] = texts;
  return (
    first && {
      original: texts.some(([tag]) => tag === lang) ? lang : first[0],
      texts: Object.fromEntries(texts),
    }
  );
}
