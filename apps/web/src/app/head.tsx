import type { Page } from '@metroon/model';
import type { TFunction } from 'i18next';
import type { ReactElement } from 'react';
import assets from 'virtual:assets';
import { describeInstitution, structuredData } from '../institution/structured-data';
import { FAVICON } from '../page/icon';
import { searchTitle } from '../search/search-state';
import { errorTitleKey } from './error-page';

/** JSON that can stand in a script element: nothing in it can close that element. */
export function inlineJson(value: unknown): { __html: string } {
  return {
    __html: JSON.stringify(value).replace(
      /[<>&\u2028\u2029]/g,
      (mark) => `\\u${mark.charCodeAt(0).toString(16).padStart(4, '0')}`,
    ),
  };
}

function titleOf({ content, query }: Page, t: TFunction): string {
  if (content.kind === 'search') return searchTitle(new URLSearchParams(query), t);
  if (content.kind === 'institution') return `${content.institution.name.text} – ${t('frame.name')}`;
  return `${t(content.kind === 'about' ? 'about.title' : errorTitleKey(content.status))} – ${t('frame.name')}`;
}

export function Head({ page, t }: { page: Page; t: TFunction }): ReactElement {
  const { content, origin, lang, path, languages } = page;
  const address = (tag: string): string => `${origin}/${tag}${path}`;
  const title = titleOf(page, t);
  const description =
    content.kind === 'institution' ? describeInstitution(content, lang) : t('about.purpose');
  return (
    <head>
      <meta charSet="utf-8" />
      <meta name="viewport" content="width=device-width, initial-scale=1" />
      <title>{title}</title>
      <meta name="description" content={description} />
      <meta property="og:title" content={title} />
      <meta property="og:description" content={description} />
      <link rel="icon" href={FAVICON} />
      <link rel="stylesheet" href={assets.styles} />
      {content.kind !== 'error' && (
        <>
          <link rel="canonical" href={address(lang)} />
          {languages.map(({ tag }) => (
            <link key={tag} rel="alternate" hrefLang={tag} href={address(tag)} />
          ))}
          {content.kind !== 'about' && <link rel="alternate" hrefLang="x-default" href={origin + path} />}
        </>
      )}
      {content.kind === 'institution' && (
        <script
          type="application/ld+json"
          dangerouslySetInnerHTML={inlineJson(structuredData(content.institution, page))}
        />
      )}
    </head>
  );
}
