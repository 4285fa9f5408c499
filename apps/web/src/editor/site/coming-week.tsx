import { addDays, parseDate } from '@metroon/dates';
import type { DayHours, OpeningDay, Site } from '@metroon/model';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { Loaded } from '../../desk/controls';
import { usePage } from '../../page/page-context';
import { dateName, mondayOf, today } from '../../desk/calendar-dates';
import { unfinishedHours } from '../draft/unfinished-hours';
import { useShownPart } from '../fields/fault-context';
import { ComputedDay } from './computed-day';
import { DayHoursFields } from './day-hours';
import { DayRow } from './day-row';
import { Action, Group } from './form-parts';
import type { SiteEditorProps } from './site-editor-props';
import { closedOn, hoursOf, isClosedByNotice, reopenedOn, shownDates, withHoursOn } from './site-schedule';
import { useHoursPreview } from './use-hours-preview';

/** A closed day is saved as a closure, because closures skip review and changes of hours may not. */
function withDay(site: Site, date: string, hours: DayHours): Site {
  return hours.length > 0
    ? withHoursOn(reopenedOn(site, date), 'readingRoom', date, hours)
    : closedOn(site, date);
}

/** The reading room's days, one week at a time. A change holds for that date alone. */
export function ComingWeek({ site, country, onChange }: Omit<SiteEditorProps, 'languages'>): ReactElement {
  const { t } = useTranslation('siteEditor');
  const { lang } = usePage();
  const unfinished = Object.keys(unfinishedHours(site, 'readingRoom').dates).sort();
  const [faultyWeek] = unfinished.map(
    (date) => (parseDate(mondayOf(date)) - parseDate(mondayOf(today()))) / 7,
  );
  const [weeksAhead, setWeeksAhead] = useShownPart(0, faultyWeek);
  const from = addDays(mondayOf(today()), 7 * weeksAhead);
  const preview = useHoursPreview(site, country, {
    expression: site.openingHours,
    closuresFromProse: site.closuresFromProse,
    from,
    days: 7,
  });
  const dates = shownDates(site, 'readingRoom');
  const hoursOn = (day: OpeningDay): DayHours =>
    isClosedByNotice(site, day.date) ? [] : (dates[day.date] ?? hoursOf(day));
  const restore = (date: string): void =>
    onChange(reopenedOn(dates[date] ? withHoursOn(site, 'readingRoom', date, undefined) : site, date));
  const days = preview.data?.days.filter(({ date }) => date >= today() || unfinished.includes(date)) ?? [];
  const spread = (hours: DayHours): void =>
    onChange(
      days
        .filter((day) => hoursOn(day).length > 0)
        .reduce((changed, { date }) => withDay(changed, date, hours), site),
    );
  return (
    <Group legend={t('page.days')}>
      <div className="actions">
        {['page.thisWeek', 'page.nextWeek'].map((label, weeks) => (
          <Action key={label} aria-pressed={weeksAhead === weeks} onClick={() => setWeeksAhead(weeks)}>
            {t(label)}
          </Action>
        ))}
        <Action onClick={() => setWeeksAhead(weeksAhead + 1)}>{t('preview.later')}</Action>
      </div>
      <Loaded query={preview}>
        {({ timeZone }) => (
          <>
            {!timeZone && <p className="failure">{t('preview.noZone')}</p>}
            <ul className="site-days" aria-busy={preview.isPlaceholderData}>
              {days.map((day) => {
                const hours = hoursOn(day);
                const isSpecial = day.date in dates || isClosedByNotice(site, day.date);
                const line = (
                  <>
                    <ComputedDay day={day} /> {isSpecial && <span className="tag">{t('page.special')}</span>}
                  </>
                );
                return (
                  <DayRow key={day.date} slots={hours} name={dateName(day.date, lang)} hours={line}>
                    <DayHoursFields
                      hours={hours}
                      onChange={(next) => onChange(withDay(site, day.date, next))}
                    >
                      {hours.length > 0 && (
                        <Action onClick={() => spread(hours)}>{t('page.wholeWeek')}</Action>
                      )}
                      {hours.length === 0 && day.intervals.some(({ state }) => state === 'unknown') && (
                        <Action onClick={() => onChange(closedOn(site, day.date))}>{t('day.close')}</Action>
                      )}
                      {isSpecial && <Action onClick={() => restore(day.date)}>{t('dates.usual')}</Action>}
                    </DayHoursFields>
                  </DayRow>
                );
              })}
            </ul>
          </>
        )}
      </Loaded>
    </Group>
  );
}
