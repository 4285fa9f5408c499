import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { usePage } from '../page/page-context';

/** Moves the weeks of all the sites on the page at `url` to another date. */
export function OtherDate({ url }: { url: string }): ReactElement {
  const { t } = useTranslation();
  const date = new URLSearchParams(usePage().query).get('date') ?? '';
  return (
    <form className="period screen-only other-date" action={`${url}#visit`}>
      <label>
        {t('hours.otherDate')}
        <input type="date" name="date" required min="1900-01-01" max="2199-12-31" defaultValue={date} />
      </label>
      <button type="submit" className="button">
        {t('hours.show')}
      </button>
      {date && <a href={`${url}#visit`}>{t('hours.thisWeek')}</a>}
    </form>
  );
}
