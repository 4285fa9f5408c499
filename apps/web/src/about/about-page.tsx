import type { ShownText } from '@metroon/language';
import { deskPath, statisticsPath } from '@metroon/model';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { Frame } from '../page/frame';
import { usePage } from '../page/page-context';
import { RichProse } from '../record/rich-prose';

const CREDITS = [
  { key: 'about.isdiah', name: 'ISDIAH', href: 'https://www.ica.org/' },
  { key: 'about.holidays', name: 'date-holidays', href: 'https://github.com/commenthol/date-holidays' },
  { key: 'about.geonames', name: 'GeoNames', href: 'https://www.geonames.org/' },
  { key: 'about.naturalEarth', name: 'Natural Earth', href: 'https://www.naturalearthdata.com/' },
];

export function AboutPage({ text }: { text: ShownText | null }): ReactElement {
  const { t } = useTranslation();
  const { lang } = usePage();
  return (
    <Frame>
      <main id="content" className="article">
        <h1>{t('about.title')}</h1>
        {text ? <RichProse text={text} /> : <p>{t('about.purpose')}</p>}
        <p>{t('about.languages')}</p>
        <p className="needs-scripts">
          <a href={deskPath(lang)} rel="nofollow">
            {t('contribute.signIn')}
          </a>
        </p>
        <h2>{t('about.privacyTitle')}</h2>
        <p>{t('about.privacy')}</p>
        <h2>{t('about.dataTitle')}</h2>
        <p>
          <a href={statisticsPath(lang)}>{t('about.statistics')}</a>
        </p>
        <p>
          <a href="/api/docs">{t('about.api')}</a>
        </p>
        <h2>{t('about.creditsTitle')}</h2>
        <ul>
          {CREDITS.map(({ key, name, href }) => (
            <li key={key}>
              <a href={href}>{name}</a> – {t(key)}
            </li>
          ))}
        </ul>
      </main>
    </Frame>
  );
}
