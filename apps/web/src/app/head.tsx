import { LINKED_FORMS, Wording, type JsonLdNode } from '@metroon/linked';
import { sampleNotice, type Page } from '@metroon/model';
import type { TFunction } from 'i18next';
import type { ReactElement } from 'react';
import assets from 'virtual:assets';
import { structuredAuthority } from '../authority/structured-data';
import { structuredDescription } from '../description/structured-data';
import { describeInstitution, structuredInstitution } from '../institution/structured-data';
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

/** What search engines and link previews get of a page. */
interface Metadata {
  title: string;
  description?: string;
  data?: JsonLdNode;
}

function metadataOf(page: Page, t: TFunction): Metadata {
  const { content, query, lang } = page;
  const titled = (name: string): string => `${name} – ${t('frame.name')}`;
  const wording = new Wording(page.origin, lang);
  const described = (data: JsonLdNode): Metadata => ({
    title: titled(String(data.name)),
    description: data.description as string | undefined,
    data,
  });
  switch (content.kind) {
    case 'search':
      return { title: searchTitle(new URLSearchParams(query), t) };
    case 'institution':
      return {
        title: titled(content.institution.name.text),
        description: describeInstitution(content, lang),
        data: structuredInstitution(content.institution, wording),
      };
    case 'description':
      return described(structuredDescription(content.description, wording));
    case 'authority':
      return described(structuredAuthority(content.authority, wording));
    case 'desk':
      return { title: titled(t('desk:common.desk')) };
    case 'statistics':
      return { title: titled(t('about.statistics')) };
    case 'visit':
      return { title: titled(t('frame.visitList')) };
    default:
      return { title: titled(t(content.kind === 'about' ? 'about.title' : errorTitleKey(content.status))) };
  }
}

/** Search engines and link previews do not show the page's banner, so a sample record says here what it is. */
function withSampleMark(metadata: Metadata, { content }: Page, t: TFunction): Metadata {
  const isSample =
    (content.kind === 'institution' && content.institution.sample) ||
    (content.kind === 'description' && content.description.sample) ||
    (content.kind === 'authority' && content.authority.sample);
  if (!isSample) return metadata;
  return {
    ...metadata,
    description: `${t('frame.sampleRecord')} ${metadata.description ?? ''}`.trim(),
    data: { ...metadata.data, disambiguatingDescription: sampleNotice((key) => t(key)) },
  };
}

export function Head({ page, t }: { page: Page; t: TFunction }): ReactElement {
  const { content, origin, lang, path, languages } = page;
  const address = (tag: string): string => `${origin}/${tag}${path}`;
  const { title, description = t('about.purpose'), data } = withSampleMark(metadataOf(page, t), page, t);
  const isPersonal = content.kind === 'visit' || content.kind === 'desk';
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
      {isPersonal && <meta name="robots" content="noindex" />}
      {content.kind !== 'error' && !isPersonal && (
        <>
          <link rel="canonical" href={address(lang)} />
          {languages.map(({ tag }) => (
            <link key={tag} rel="alternate" hrefLang={tag} href={address(tag)} />
          ))}
          {content.kind !== 'about' && content.kind !== 'statistics' && (
            <link rel="alternate" hrefLang="x-default" href={origin + path} />
          )}
        </>
      )}
      {data && (
        <>
          {LINKED_FORMS.map(({ format, type }) => (
            <link key={format} rel="alternate" type={type} href={`${origin}${path}?format=${format}`} />
          ))}
          <script
            type="application/ld+json"
            dangerouslySetInnerHTML={inlineJson({ '@context': 'https://schema.org', ...data })}
          />
        </>
      )}
    </head>
  );
}
