import { routeUrl, type InstitutionView } from '@metroon/model';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { formatDay } from '../page/open-status';
import { usePage } from '../page/page-context';

/** The downloads, and how far the entry can be trusted. */
export function VisitActions({
  institution: { id, visits, sites, confirmedOn },
}: {
  institution: InstitutionView;
}): ReactElement {
  const { t } = useTranslation();
  const { lang } = usePage();
  const hasHours = visits.some(({ weeks }) => weeks.length > 0);
  const request = { params: { id }, query: { lang } };
  return (
    <>
      <p className="actions screen-only">
        {sites.length > 0 && (
          <a
            className="button"
            href={routeUrl('GET /institutions/:id/contact.vcf', request)}
            download="contact.vcf"
          >
            {t('visit.vCard')}
          </a>
        )}
        {hasHours && (
          <a className="button" href={routeUrl('GET /institutions/:id/hours.ics', request)}>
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
