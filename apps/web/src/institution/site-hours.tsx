import type { Site, SiteVisit } from '@metroon/model';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { Joined } from '../page/shown';
import { Fact } from '../record/facts';
import { NoticeLine, Week } from '../record/week';

/** The computed hours of one site, with its closures. */
export function SiteHours({ site, visit }: { site: Site; visit: SiteVisit }): ReactElement {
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
      {site.hoursFromProse && <p className="caution">{t('hours.unconfirmedNote')}</p>}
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
