import { searchPath, type AnyPage, type Page, type SharedContent } from '@metroon/model';
import type { TFunction } from 'i18next';
import type { ReactElement } from 'react';
import assets from 'virtual:assets';
import { PrintedFindingAid } from '../description/printed-finding-aid';
import { EmbeddedHours } from '../institution/embedded-hours';
import { PrintedDirectory } from '../institution/printed-directory';
import { FAVICON } from '../page/icon';
import { EmbeddedMap } from '../search/embedded-map';
import { SelectionInWords } from '../search/selection-in-words';
import { EmbedFrame } from '../share/embed-frame';

export const isEmbedded = ({ content }: AnyPage): boolean => content.kind.startsWith('embedded');

export function isShared(page: AnyPage): page is Page<SharedContent> {
  return isEmbedded(page) || page.content.kind.startsWith('printed');
}

export function SharedPage({ page: { content, lang } }: { page: Page<SharedContent> }): ReactElement {
  switch (content.kind) {
    case 'printedDirectory':
      return <PrintedDirectory content={content} selection={<SelectionInWords {...content} />} />;
    case 'printedFindingAid':
      return <PrintedFindingAid {...content} />;
    case 'embeddedMap':
      return <EmbeddedMap results={content.results} />;
    case 'embeddedHours':
      return <EmbeddedHours institution={content.institution} />;
    case 'embeddedProblem':
      return (
        <EmbedFrame source={searchPath(lang)}>
          <div className="embed-text">
            <h1>{content.detail}</h1>
          </div>
        </EmbedFrame>
      );
  }
}

/** A browser names the PDF file after this. */
function titleOf(content: SharedContent, t: TFunction): string {
  if (content.kind === 'embeddedMap') return t('share.mapTitle');
  if (content.kind === 'embeddedHours') return t('share.hoursTitle', { name: content.institution.name.text });
  if (content.kind === 'embeddedProblem') return t('error.other');
  const { part, parts } = content;
  const name = content.kind === 'printedDirectory' ? t('frame.tagline') : content.description.title.text;
  return parts.length > 1 ? `${name} – ${t('print.partOf', { part, parts: parts.length })}` : name;
}

/** Printed and embedded pages repeat other pages, so search engines should not list them. */
export function SharedHead({ page, t }: { page: Page<SharedContent>; t: TFunction }): ReactElement {
  return (
    <head>
      <meta charSet="utf-8" />
      <meta name="viewport" content="width=device-width, initial-scale=1" />
      <meta name="robots" content="noindex, nofollow" />
      <title>{`${titleOf(page.content, t)} – ${t('frame.name')}`}</title>
      {isEmbedded(page) && <base target="_blank" />}
      <link rel="icon" href={FAVICON} />
      <link rel="stylesheet" href={assets.styles} />
    </head>
  );
}
