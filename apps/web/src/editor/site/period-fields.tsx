import { lastDayOf, type MonthDay, type YearlyPeriod } from '@metroon/model';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { monthDayName } from '../../desk/calendar-dates';
import { formatDay } from '../../page/open-status';
import { usePage } from '../../page/page-context';
import { Remove } from './form-parts';

const upTo = (last: number): number[] => Array.from({ length: last }, (_, index) => index + 1);
const dateOf = ({ month, day }: MonthDay): string => new Date(Date.UTC(2000, month - 1, day)).toISOString();

function MonthDayFields({
  legend,
  value: { month, day },
  onChange,
}: {
  legend: string;
  value: MonthDay;
  onChange: (value: MonthDay) => void;
}): ReactElement {
  const { t } = useTranslation('siteEditor');
  const { lang } = usePage();
  const setMonth = (next: number): void => onChange({ month: next, day: Math.min(day, lastDayOf(next)) });
  return (
    <fieldset className="site-month-day">
      <legend>{legend}</legend>
      <select
        aria-label={t('form.day')}
        value={day}
        onChange={({ target }) => onChange({ month, day: Number(target.value) })}
      >
        {upTo(lastDayOf(month)).map((one) => (
          <option key={one}>{one}</option>
        ))}
      </select>
      <select
        aria-label={t('form.month')}
        value={month}
        onChange={({ target }) => setMonth(Number(target.value))}
      >
        {upTo(12).map((one) => (
          <option key={one} value={one}>
            {formatDay(dateOf({ month: one, day: 1 }), lang, { month: 'long' })}
          </option>
        ))}
      </select>
    </fieldset>
  );
}

export function PeriodFields({
  periods,
  onChange,
}: {
  periods: YearlyPeriod[];
  onChange: (periods: YearlyPeriod[]) => void;
}): ReactElement {
  const { t } = useTranslation('siteEditor');
  const { lang } = usePage();
  return (
    <>
      {periods.map(({ from, to }, index) => (
        <div key={index} className="site-row">
          <MonthDayFields
            legend={t('form.firstDay')}
            value={from}
            onChange={(next) => onChange(periods.with(index, { from: next, to }))}
          />
          <MonthDayFields
            legend={t('form.lastDay')}
            value={to}
            onChange={(next) => onChange(periods.with(index, { from, to: next }))}
          />
          <Remove
            what={`${monthDayName(from, lang)} – ${monthDayName(to, lang)}`}
            onClick={() => onChange(periods.toSpliced(index, 1))}
          />
        </div>
      ))}
    </>
  );
}
