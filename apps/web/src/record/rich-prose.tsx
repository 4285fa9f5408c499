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
// A finding aid's own headings are no part of the page's outline.
markdown.renderer.rules.heading_open = () => '<p class="subheading">';
markdown.renderer.rules.heading_close = () => '</p>';

export function RichProse({ text }: { text: ShownText }): ReactElement {
  return (
    <div
      className="rich"
      {...languageAttributes(text)}
      dangerouslySetInnerHTML={{ __html: markdown.render(text.text) }}
    />
  );
}
