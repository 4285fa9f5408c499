import type { HoursGrid, Season, YearlyPeriod } from '@metroon/model';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { WORKING_DAY } from './day-hours';
import { Action, Check, Group, NumberField, Remove } from './form-parts';
import { MonthlyDays } from './monthly-days';
import { PeriodFields } from './period-fields';
import { WeekGrid } from './week-grid';

const SUMMER: YearlyPeriod = { from: { month: 7, day: 1 }, to: { month: 8, day: 31 } };
const YEARS_END: YearlyPeriod = { from: { month: 12, day: 24 }, to: { month: 1, day: 1 } };
const FIRST_SATURDAY = { weekday: 5, nth: 1, hours: [WORKING_DAY] };
const GOOD_FRIDAY = -2;

export function GridFields({
  grid,
  onChange,
}: {
  grid: HoursGrid;
  onChange: (grid: HoursGrid) => void;
}): ReactElement {
  const { t } = useTranslation('siteEditor');
  const { week, monthly, seasons, closures, easterClosures } = grid;
  const change = (part: Partial<HoursGrid>): void => onChange({ ...grid, ...part });
  const changeSeason = (index: number, season: Season): void =>
    change({ seasons: seasons.with(index, season).filter(({ periods }) => periods.length > 0) });
  return (
    <>
      <Group legend={t('grid.week')}>
        <WeekGrid week={week} onChange={(next) => change({ week: next })} />
        <Check
          label={t('grid.otherwise')}
          checked={grid.otherwiseByAppointment}
          onChange={(otherwiseByAppointment) => change({ otherwiseByAppointment })}
        />
        <Check
          label={t('grid.holidays')}
          checked={grid.closedOnHolidays}
          onChange={(closedOnHolidays) => change({ closedOnHolidays })}
        />
      </Group>
      <Group legend={t('grid.seasons')}>
        <MonthlyDays days={monthly} onChange={(next) => change({ monthly: next })} />
        {seasons.map((season, index) => (
          <div key={index} className="panel stack">
            <PeriodFields
              periods={season.periods}
              onChange={(periods) => changeSeason(index, { ...season, periods })}
            />
            <WeekGrid
              week={season.week}
              usual={week}
              onChange={(next) => changeSeason(index, { ...season, week: next })}
            />
          </div>
        ))}
        <div className="actions">
          <Action
            onClick={() =>
              change({ seasons: [...seasons, { periods: [SUMMER], week: week.map(() => undefined) }] })
            }
          >
            {t('grid.addSeason')}
          </Action>
          <Action onClick={() => change({ monthly: [...monthly, FIRST_SATURDAY] })}>
            {t('grid.addMonthly')}
          </Action>
        </div>
      </Group>
      <Group legend={t('grid.closures')}>
        <PeriodFields periods={closures} onChange={(next) => change({ closures: next })} />
        {easterClosures.map((days, index) => (
          <div key={index} className="site-row">
            <NumberField
              label={t('grid.easter')}
              required
              min={-99}
              max={99}
              value={days}
              onChange={(next = days) => change({ easterClosures: easterClosures.with(index, next) })}
            />
            <Remove
              what={t('grid.easter')}
              onClick={() => change({ easterClosures: easterClosures.toSpliced(index, 1) })}
            />
          </div>
        ))}
        <div className="actions">
          <Action onClick={() => change({ closures: [...closures, YEARS_END] })}>
            {t('grid.addClosure')}
          </Action>
          <Action onClick={() => change({ easterClosures: [...easterClosures, GOOD_FRIDAY] })}>
            {t('grid.addEaster')}
          </Action>
        </div>
      </Group>
    </>
  );
}
