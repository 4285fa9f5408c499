import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { Link, useLocation, useSearch } from 'wouter';

export function Pager({ next }: { next: string | null }): ReactElement {
  const { t } = useTranslation();
  const [path] = useLocation();
  const query = new URLSearchParams(useSearch());
  const at = (cursor: string): string =>
    `${path}?${new URLSearchParams({ ...Object.fromEntries(query), cursor })}`;
  return (
    <div className="actions">
      {Number(query.get('cursor')) > 0 && (
        <Link className="button" href={at('0')}>
          {t('results.first')}
        </Link>
      )}
      {next !== null && (
        <Link className="button" href={at(next)}>
          {t('results.next')}
        </Link>
      )}
    </div>
  );
}
