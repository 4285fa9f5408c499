import { directionOf } from '@metroon/language';
import type { AnyPage, Page, PageContent, RenderedPage } from '@metroon/model';
import type { ReactElement } from 'react';
import { renderToStaticMarkup, renderToString } from 'react-dom/server';
import assets from 'virtual:assets';
import { AboutPage } from '../about/about-page';
import { AuthorityPage } from '../authority/authority-page';
import { PublicStatisticsPage } from '../council/public-statistics-page';
import { DescriptionPage } from '../description/description-page';
import { InstitutionPage } from '../institution/institution-page';
import { Frame } from '../page/frame';
import { SearchPage } from '../search/search-page';
import { VisitListPage } from '../visit/visit-list-page';
import { contentSecurityPolicy } from './content-security-policy';
import { ErrorPage } from './error-page';
import { Head, inlineJson } from './head';
import { stringsOf } from './page-strings';
import { DATA_ID, Providers, ROOT_ID } from './providers';
import { isEmbedded, isShared, SharedHead, SharedPage } from './shared-pages';

function Content({ content }: { content: PageContent }): ReactElement {
  if (content.kind === 'search') return <SearchPage initial={content} />;
  if (content.kind === 'institution') return <InstitutionPage {...content} />;
  if (content.kind === 'description') return <DescriptionPage {...content} />;
  if (content.kind === 'authority') return <AuthorityPage {...content} />;
  if (content.kind === 'visit') return <VisitListPage {...content} />;
  if (content.kind === 'statistics') return <PublicStatisticsPage {...content} />;
  if (content.kind === 'desk') return <Frame>{null}</Frame>;
  return content.kind === 'about' ? <AboutPage {...content} /> : <ErrorPage {...content} />;
}

/** What Vite's React plugin would put in an HTML file of its own, for hot reloading. */
function hotReload(origin: string): string {
  return `import '${origin}/@vite/client'; import { injectIntoGlobalHook } from '${origin}/@react-refresh';
    injectIntoGlobalHook(window); window.$RefreshReg$ = () => {}; window.$RefreshSig$ = () => (type) => type;`;
}

function dataOf(page: AnyPage, strings: string): { __html: string } {
  const rest = inlineJson({ ...page, strings: undefined }).__html;
  return { __html: `{"strings":${strings},${rest.slice(1)}` };
}

/** A page that is not listed here gets the script of the record pages. */
const SCRIPTS: Partial<Record<AnyPage['content']['kind'], 'search' | 'desk' | 'hours'>> = {
  search: 'search',
  desk: 'desk',
  embeddedMap: 'search',
  embeddedHours: 'hours',
  embeddedProblem: 'hours',
};

export function renderPage(given: AnyPage): RenderedPage {
  // Visitors of an embedding site have not agreed to third-party tiles, so they get them only if the
  // operator made that the default.
  const page = isEmbedded(given) && !given.streetTiles?.byDefault ? { ...given, streetTiles: null } : given;
  const { content, lang } = page;
  const { translations, json } = stringsOf(page);
  const script = SCRIPTS[content.kind] ?? 'record';
  const render = script === 'search' ? renderToString : renderToStaticMarkup;
  const head = isShared(page) ? (
    <SharedHead page={page} t={translations.t} />
  ) : (
    <Head page={page as Page} t={translations.t} />
  );
  const main = isShared(page) ? <SharedPage page={page} /> : <Content content={content as PageContent} />;
  const body = render(
    <Providers page={page} translations={translations}>
      {main}
    </Providers>,
  );
  const html = renderToStaticMarkup(
    <html lang={lang} dir={directionOf(lang)}>
      {head}
      <body>
        <div
          id={ROOT_ID}
          className={`page page-${content.kind}`}
          dangerouslySetInnerHTML={{ __html: body }}
        />
        {assets.devOrigin && (
          <script type="module" dangerouslySetInnerHTML={{ __html: hotReload(assets.devOrigin) }} />
        )}
        {(script === 'search' || script === 'desk') && (
          <script id={DATA_ID} type="application/json" dangerouslySetInnerHTML={dataOf(page, json)} />
        )}
        <script type="module" src={assets[script]} />
      </body>
    </html>,
  );
  // Browsers ignore the case of attributes, but not every crawler does. Quotes in text are escaped, so this finds only attributes.
  const lowerCased = html.replaceAll(' hrefLang="', ' hreflang="');
  return {
    html: `<!doctype html>${lowerCased}`,
    contentSecurityPolicy: contentSecurityPolicy(page.streetTiles, assets.devOrigin, isEmbedded(page)),
  };
}
