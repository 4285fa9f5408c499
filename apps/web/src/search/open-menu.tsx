import { useEffect, useRef, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { FilterMenu } from './filter-menu';
import { useSearch } from './use-search';

const NO_TIME = { open: undefined, day: undefined, time: undefined };

/** Open now, or on a day. A time is that of each archive's own clock. */
export function OpenMenu(): ReactElement {
  const { t } = useTranslation();
  const { state, change } = useSearch();
  const now = state.get('open') === 'true';
  const day = state.get('day') ?? '';
  const time = state.get('time') ?? '';
  const fields = useRef<HTMLDivElement>(null);
  useEffect(() => {
    for (const input of fields.current?.querySelectorAll('input') ?? []) {
      if (input !== document.activeElement) input.value = input.name === 'day' ? day : time;
    }
  }, [day, time]);
  // Ignore a date whose year is only half typed.
  const choose = ({ validity, value, name }: HTMLInputElement): void => {
    if (validity.valid) change({ open: undefined, [name]: value, ...(name === 'day' && !value && NO_TIME) });
  };
  return (
    <FilterMenu title={t('openFilter.title')} legend={t('openFilter.legend')} chosen={now || day !== ''}>
      <div className="facet-values">
        <label>
          <input
            type="checkbox"
            name="open"
            value="true"
            checked={now}
            onChange={() => change({ ...NO_TIME, open: now ? undefined : 'true' })}
          />
          {t('openFilter.now')}
        </label>
      </div>
      <div ref={fields} className="period">
        <label>
          {t('openFilter.day')}
          <input
            type="date"
            name="day"
            min="2000-01-01"
            max="2199-12-31"
            defaultValue={day}
            onChange={({ target }) => choose(target)}
          />
        </label>
        <label>
          {t('openFilter.time')}
          <input type="time" name="time" defaultValue={time} onChange={({ target }) => choose(target)} />
        </label>
        <button type="submit" className="button without-scripts">
          {t('period.apply')}
        </button>
      </div>
    </FilterMenu>
  );
}
