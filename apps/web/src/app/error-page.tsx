import { searchPath } from '@metroon/model';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { Frame } from '../page/frame';
import { usePage } from '../page/page-context';

export function errorTitleKey(status: number): string {
  if (status === 404) return 'error.notFound';
  return status === 410 ? 'error.removed' : 'error.other';
}

export function ErrorPage({ status, detail }: { status: number; detail: string }): ReactElement {
  const { t } = useTranslation();
  const { lang } = usePage();
  return (
    <Frame>
      <main id="content" className="article">
        <h1>{t(errorTitleKey(status))}</h1>
        <p>{detail}</p>
        <p>
          <a className="button primary" href={searchPath(lang)}>
            {t('search.title')}
          </a>
        </p>
      </main>
    </Frame>
  );
}
