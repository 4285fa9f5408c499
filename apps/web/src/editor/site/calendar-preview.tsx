import { addDays } from '@metroon/dates';
import { SCHEDULE_FIELDS, type ScheduledService } from '@metroon/model';
import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { Loaded } from '../../desk/controls';
import { formatDay } from '../../page/open-status';
import { usePage } from '../../page/page-context';
import { mondayOf, today } from '../../desk/calendar-dates';
import { ComputedDay } from './computed-day';
import { Action, Group } from './form-parts';
import type { SiteEditorProps } from './site-editor-props';
import { useHoursPreview } from './use-hours-preview';

const firstOf = (date: string): string => `${date.slice(0, 7)}-01`;

export function CalendarPreview({
  site,
  country,
  service,
}: Pick<SiteEditorProps, 'site' | 'country'> & { service: ScheduledService }): ReactElement {
  const { t } = useTranslation('siteEditor');
  const { lang } = usePage();
  const [first, setFirst] = useState(() => firstOf(today()));
  const preview = useHoursPreview(site, country, {
    expression: site[SCHEDULE_FIELDS[service]],
    closuresFromProse: service === 'readingRoom' ? site.closuresFromProse : undefined,
    from: mondayOf(first),
    days: 42,
  });
  return (
    <Group legend={t('preview.title')}>
      <div className="site-heading">
        <strong aria-live="polite">{formatDay(first, lang, { month: 'long', year: 'numeric' })}</strong>
        <Action onClick={() => setFirst(firstOf(addDays(first, -1)))}>{t('preview.earlier')}</Action>
        <Action onClick={() => setFirst(firstOf(addDays(first, 31)))}>{t('preview.later')}</Action>
      </div>
      <Loaded query={preview}>
        {({ days, timeZone }) => (
          <>
            {!timeZone && <p className="failure">{t('preview.noZone')}</p>}
            <ol className="site-calendar" aria-busy={preview.isPlaceholderData}>
              {days.map((day) =>
                firstOf(day.date) === first ? (
                  <li key={day.date} className={day.intervals.length > 0 ? undefined : 'site-closed'}>
                    <time dateTime={day.date}>
                      {formatDay(day.date, lang, { weekday: 'short', day: 'numeric' })}
                    </time>{' '}
                    <span>
                      <ComputedDay day={day} />
                    </span>
                  </li>
                ) : (
                  day.date < first && <li key={day.date} aria-hidden="true" />
                ),
              )}
            </ol>
          </>
        )}
      </Loaded>
    </Group>
  );
}
