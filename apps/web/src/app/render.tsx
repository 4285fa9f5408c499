import { directionOf } from '@metroon/language';
import type { Page, PageContent, RenderedPage } from '@metroon/model';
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

function dataOf(page: Page, strings: string): { __html: string } {
  const rest = inlineJson({ ...page, strings: undefined }).__html;
  return { __html: `{"strings":${strings},${rest.slice(1)}` };
}

export function renderPage(page: Page): RenderedPage {
  const { content, lang } = page;
  const { translations, json } = stringsOf(page);
  const render = content.kind === 'search' ? renderToString : renderToStaticMarkup;
  const script = content.kind === 'search' || content.kind === 'desk' ? content.kind : 'record';
  const body = render(
    <Providers page={page} translations={translations}>
      <Content content={content} />
    </Providers>,
  );
  const html = renderToStaticMarkup(
    <html lang={lang} dir={directionOf(lang)}>
      <Head page={page} t={translations.t} />
      <body>
        <div
          id={ROOT_ID}
          className={`page page-${content.kind}`}
          dangerouslySetInnerHTML={{ __html: body }}
        />
        {assets.devOrigin && (
          <script type="module" dangerouslySetInnerHTML={{ __html: hotReload(assets.devOrigin) }} />
        )}
        {script !== 'record' && (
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
    contentSecurityPolicy: contentSecurityPolicy(page.streetTiles, assets.devOrigin),
  };
}
