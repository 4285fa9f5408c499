import type { Site, SiteVisit } from '@metroon/model';
import type { ReactElement, ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { Joined } from '../page/shown';
import { Fact } from '../record/facts';
import { HoursCaution, NoticeLine, Week } from '../record/week';

/** The computed hours of one site, with its closures. */
export function SiteHours({
  site,
  visit,
  otherDate,
}: {
  site: Site;
  visit: SiteVisit;
  otherDate: ReactNode;
}): ReactElement {
  const { t } = useTranslation();
  const { weeks, notices, today, timeZone } = visit;
  const cutOffs = (['lastEntry', 'lastOrder'] as const).map((key) => {
    const value = site[key];
    return (
      value &&
      t(`hours.${key}`, { when: value.includes(':') ? value : t('hours.beforeClosing', { minutes: value }) })
    );
  });
  return (
    <>
      {weeks.map(({ service, days }) => (
        <Week key={service} caption={t(`standards:services.${service}`)} days={days} today={today} />
      ))}
      {weeks.length > 0 && (
        <p className="muted">
          <Joined parts={[...cutOffs, t('hours.localTime', { zone: `\u2068${timeZone}\u2069` })]} />
        </p>
      )}
      {otherDate}
      <HoursCaution site={site} />
      <dl>
        <Fact
          label={t('hours.coming')}
          values={notices.map((notice) => (
            <NoticeLine notice={notice} />
          ))}
        />
      </dl>
    </>
  );
}
