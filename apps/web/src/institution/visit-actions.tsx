import type { InstitutionView } from '@metroon/model';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { formatDay } from '../page/open-status';
import { usePage } from '../page/page-context';

/** Another week's hours, the downloads, and how far the entry can be trusted. */
export function VisitActions({
  institution: { id, url, visits, sites, confirmedOn },
}: {
  institution: InstitutionView;
}): ReactElement {
  const { t } = useTranslation();
  const { lang, query } = usePage();
  const date = new URLSearchParams(query).get('date') ?? '';
  const hasHours = visits.some(({ weeks }) => weeks.length > 0);
  const download = (name: string): string => `/api/v1/institutions/${id}/${name}?lang=${lang}`;
  return (
    <>
      {hasHours && (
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
      )}
      <p className="actions screen-only">
        {sites.length > 0 && (
          <a className="button" href={download('contact.vcf')} download="contact.vcf">
            {t('visit.vCard')}
          </a>
        )}
        {hasHours && (
          <a className="button" href={download('hours.ics')}>
            {t('visit.calendar')}
          </a>
        )}
        <button type="button" className="button needs-scripts" data-print="">
          {t('visit.print')}
        </button>
      </p>
      <p className="muted">
        {confirmedOn
          ? t('visit.confirmed', { date: formatDay(confirmedOn, lang, { dateStyle: 'long' }) })
          : t('visit.neverConfirmed')}
      </p>
    </>
  );
}
