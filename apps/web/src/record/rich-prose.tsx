import type { ShownText } from '@metroon/language';
import { isWebAddress } from '@metroon/model';
import MarkdownIt from 'markdown-it';
import type { ReactElement } from 'react';
import { languageAttributes } from '../page/shown';

// Only these rules are on. With no HTML and no images, a record can neither run nor load anything.
const markdown = new MarkdownIt('zero', { breaks: true, linkify: true }).enable([
  'escape',
  'emphasis',
  'link',
  'linkify',
  'list',
  'heading',
  'newline',
]);
markdown.linkify.set({ fuzzyLink: false, fuzzyEmail: false });
markdown.validateLink = isWebAddress;
// Headings inside a record's text become paragraphs, so that they stay out of the page's outline.
markdown.renderer.rules.heading_open = () => '<p class="subheading">';
markdown.renderer.rules.heading_close = () => '</p>';
// In print, a link's address is written after its text, because readers cannot click it.
markdown.renderer.rules.link_close = (tokens, index, _options, env) => {
  const opening = env?.onPaper
    ? tokens.findLast(({ type }, at) => at < index && type === 'link_open')
    : undefined;
  const address = opening?.markup === 'linkify' ? undefined : opening?.attrGet('href');
  return address ? `</a> <bdi dir="ltr">(${markdown.utils.escapeHtml(String(address))})</bdi>` : '</a>';
};

export function RichProse({ text, onPaper }: { text: ShownText; onPaper?: boolean }): ReactElement {
  return (
    <div
      className="rich"
      {...languageAttributes(text)}
      dangerouslySetInnerHTML={{ __html: markdown.render(text.text, { onPaper }) }}
    />
  );
}
