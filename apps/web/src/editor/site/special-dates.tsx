import type { ScheduledService } from '@metroon/model';
import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { InputField } from '../../desk/controls';
import { usePage } from '../../page/page-context';
import { dateName, isPlannable, DATE_FIELD_RANGE, today } from '../../desk/calendar-dates';
import { DayHoursFields, WORKING_DAY } from './day-hours';
import { DayHoursLine } from '../../desk/day-hours-line';
import { DayRow } from './day-row';
import { Action, Group } from './form-parts';
import type { SiteEditorProps } from './site-editor-props';
import { shownDates, withHoursOn } from './site-schedule';

export function SpecialDates({
  site,
  service,
  onChange,
}: Pick<SiteEditorProps, 'site' | 'onChange'> & { service: ScheduledService }): ReactElement {
  const { t } = useTranslation('siteEditor');
  const { lang } = usePage();
  const [typed, setTyped] = useState('');
  const dates = shownDates(site, service);
  const add = (): void => {
    onChange(withHoursOn(site, service, typed, dates[typed] ?? [WORKING_DAY]));
    setTyped('');
  };
  return (
    <Group legend={t('dates.title')}>
      <ul className="site-days">
        {Object.entries(dates)
          .sort(([a], [b]) => a.localeCompare(b))
          .map(([date, hours]) => (
            <DayRow
              key={date}
              slots={hours}
              name={dateName(date, lang)}
              hours={<DayHoursLine hours={hours} />}
            >
              <DayHoursFields
                hours={hours}
                onChange={(next) => onChange(withHoursOn(site, service, date, next))}
              >
                <Action onClick={() => onChange(withHoursOn(site, service, date, undefined))}>
                  {t('dates.usual')}
                </Action>
              </DayHoursFields>
            </DayRow>
          ))}
      </ul>
      <div className="site-row">
        <InputField
          type="date"
          label={t('dates.date')}
          min={today()}
          max={DATE_FIELD_RANGE.max}
          value={typed}
          onChange={({ target }) => setTyped(target.value)}
        />
        <Action disabled={!isPlannable(typed) || typed < today()} onClick={add}>
          {t('dates.add')}
        </Action>
      </div>
    </Group>
  );
}
