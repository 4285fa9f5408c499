import { hasUnconfirmedHours, type Notice, type OpeningDay, type Site } from '@metroon/model';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { dayFormat } from '../page/dates';
import { formatDay } from '../page/open-status';
import { usePage } from '../page/page-context';
import { Joined } from '../page/shown';
import { RecordText } from './record-text';

const isAllDay = ({ from, to }: OpeningDay['intervals'][number]): boolean =>
  from === '00:00' && to === '24:00';

export function Hours({ intervals }: Pick<OpeningDay, 'intervals'>): ReactElement {
  const { t } = useTranslation();
  if (intervals.length === 0) return <>{t('hours.closed')}</>;
  // "Or by appointment" fills the rest of the day, and is said once.
  const fillsDay =
    intervals.length > 1 &&
    intervals[0]?.from === '00:00' &&
    intervals.at(-1)?.to === '24:00' &&
    intervals[0].state === 'appointment';
  const lines = intervals
    .filter(({ state }) => !fillsDay || state !== 'appointment')
    .map((interval) => {
      const { from, to, state, comment } = interval;
      const times = isAllDay(interval) ? (
        state === 'open' && t('hours.allDay')
      ) : (
        <bdi dir="ltr">{`${from}–${to}`}</bdi>
      );
      return (
        <Joined
          by=" "
          parts={[
            times,
            state !== 'open' && t(`hours.${state}`),
            state !== 'appointment' && comment && <bdi className="muted">{comment}</bdi>,
          ]}
        />
      );
    });
  return <Joined parts={[...lines, fillsDay && t('hours.otherwise')]} />;
}

export function Week({
  caption,
  days,
  today,
}: {
  caption: string;
  days: OpeningDay[];
  today: string;
}): ReactElement {
  const { t } = useTranslation();
  const { lang } = usePage();
  return (
    <table className="week">
      <caption>{caption}</caption>
      <tbody>
        {days.map(({ date, holiday, holidayUnstated, intervals }) => (
          <tr
            key={date}
            aria-current={date === today ? 'date' : undefined}
            className={intervals.length === 0 ? 'week-closed' : undefined}
          >
            <th scope="row">
              {formatDay(date, lang, { weekday: 'long' })}{' '}
              <span className="muted">
                {date === today
                  ? t('hours.today')
                  : formatDay(date, lang, {
                      day: 'numeric',
                      month: 'short',
                      year: date.slice(0, 4) === today.slice(0, 4) ? undefined : 'numeric',
                    })}
              </span>
            </th>
            <td>
              <Hours intervals={intervals} /> {holiday && <bdi className="language-note">{holiday}</bdi>}
              {holidayUnstated && <strong className="week-doubt">{t('hours.holidayUnstated')}</strong>}
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export function DayLine({ day: { date, intervals, holidayUnstated } }: { day: OpeningDay }): ReactElement {
  const { t } = useTranslation();
  const name = formatDay(date, usePage().lang, { weekday: 'long', day: 'numeric', month: 'long' });
  return (
    <Joined
      parts={[
        <strong suppressHydrationWarning>{name}</strong>,
        <Hours intervals={intervals} />,
        holidayUnstated && t('hours.holidayUnstated'),
      ]}
    />
  );
}

/** Why a site's computed hours may be wrong. */
export function HoursCaution({ site }: { site: Site }): ReactElement | null {
  const { t } = useTranslation();
  return hasUnconfirmedHours(site) ? (
    <p className="caution">{t(site.hoursFromProse ? 'hours.unconfirmedNote' : 'hours.closuresUnread')}</p>
  ) : null;
}

export function NoticeLine({ notice: { closed, from, to, text } }: { notice: Notice }): ReactElement {
  const { t } = useTranslation();
  const format = dayFormat(usePage().lang, { dateStyle: 'long' });
  const days = from
    ? format.formatRange(new Date(from), new Date(to))
    : t('hours.until', { when: format.format(new Date(to)) });
  return (
    <Joined
      parts={[closed && <strong>{t('hours.closed')}</strong>, days, text && <RecordText text={text} />]}
    />
  );
}
