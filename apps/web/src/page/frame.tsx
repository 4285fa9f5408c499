import { languageName } from '@metroon/language';
import { aboutPath, deskPath, searchPath } from '@metroon/model';
import type { ReactElement, ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { Icon } from './icon';
import { usePage } from './page-context';
import { VisitListLink } from './visit-marks';

function LanguageMenu({ query }: { query: string }): ReactElement {
  const { t } = useTranslation();
  const { lang, languages, path } = usePage();
  return (
    <details className="language-menu">
      <summary>
        <Icon name="globe" />
        <span className="visually-hidden">{t('frame.language')} </span>
        <span className="language-name">
          {languages.find(({ tag }) => tag === lang)?.name ?? languageName(lang, lang)}
        </span>
      </summary>
      <ul>
        {languages.map(({ tag, name }) => (
          <li key={tag}>
            <a
              href={`/${tag}${path}${query && `?${query}`}`}
              lang={tag}
              hrefLang={tag}
              aria-current={tag === lang ? 'true' : undefined}
            >
              {name}
            </a>
          </li>
        ))}
      </ul>
    </details>
  );
}

/** What surrounds every page. `query` goes along when the reader changes language. */
export function Frame({ query = '', children }: { query?: string; children: ReactNode }): ReactElement {
  const { t } = useTranslation();
  const { lang, logo, showsSample, content } = usePage();
  return (
    <>
      <header className="masthead">
        <a className="skip-link" href="#content">
          {t('frame.skip')}
        </a>
        <div className="masthead-bar">
          <a className="brand" href={searchPath(lang)}>
            {logo ? <img className="site-logo" src={logo} alt="" /> : <Icon name="temple" />}
            {t('frame.name')}
          </a>
          <span className="tagline">{t('frame.tagline')}</span>
          <nav aria-label={t('frame.navigation')}>
            <VisitListLink />
            <a href={aboutPath(lang)}>{t('frame.about')}</a>
            {content.kind !== 'desk' && (
              <a className="sign-in-link needs-scripts" href={deskPath(lang)} rel="nofollow">
                {t('contribute.signIn')}
              </a>
            )}
            <LanguageMenu query={query} />
          </nav>
        </div>
        {showsSample && <p className="sample-banner">{t('frame.sample')}</p>}
      </header>
      {children}
    </>
  );
}
