import type { InstitutionSummary, OpenStatus } from '@metroon/model';
import type { TFunction } from 'i18next';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { dayFormat } from './dates';
import { usePage } from './page-context';

type SitedStatus = OpenStatus & Pick<InstitutionSummary, 'stateSite'>;

const DAYS_IN_WEEK = 7;

/** A day of a site's own calendar. */
export function formatDay(date: string, lang: string, options: Intl.DateTimeFormatOptions): string {
  return dayFormat(lang, options).format(new Date(date));
}

function changeText({ state, nextChange }: OpenStatus, t: TFunction, lang: string): string | undefined {
  if (!nextChange || state === 'unknown') return undefined;
  const { daysAhead, date, time } = nextChange;
  const day = formatDay(
    date,
    lang,
    daysAhead < DAYS_IN_WEEK ? { weekday: 'long' } : { day: 'numeric', month: 'long' },
  );
  const endsToday = daysAhead === 1 && time === '00:00';
  const when =
    daysAhead === 0
      ? time
      : endsToday
        ? '24:00'
        : daysAhead === 1
          ? t('hours.tomorrow', { time })
          : `${day} ${time}`;
  if (nextChange.state === 'open') return t('hours.opens', { when });
  if (state === 'closed')
    return t(nextChange.state === 'appointment' ? 'hours.appointmentFrom' : 'hours.until', { when });
  return t(state === 'open' && nextChange.state !== 'unknown' ? 'hours.closes' : 'hours.until', { when });
}

/** "Open (Rastatt) · closes 17:00 · unconfirmed". */
export function statusText(status: SitedStatus, t: TFunction, lang: string): string {
  return [
    t(`hours.${status.state}`) + (status.stateSite ? ` (\u2068${status.stateSite.text}\u2069)` : ''),
    changeText(status, t, lang),
    status.holidayUnstated && t('hours.holidayUnstated'),
    status.hoursUnconfirmed && status.state !== 'unknown' && t('hours.unconfirmed'),
  ]
    .filter(Boolean)
    .join(' · ');
}

/** Each state has a word and a symbol, for readers who cannot tell the colours apart. */
export function Status({ of }: { of: SitedStatus }): ReactElement {
  const { t } = useTranslation();
  return (
    <span className={`status status-${of.state}`} suppressHydrationWarning>
      {statusText(of, t, usePage().lang)}
    </span>
  );
}
