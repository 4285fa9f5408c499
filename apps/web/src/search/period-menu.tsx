import { useRef, type KeyboardEvent, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { FilterMenu } from './filter-menu';
import { useSearch } from './use-search';

const ENDS = ['from', 'to'] as const;

export function PeriodMenu(): ReactElement {
  const { t } = useTranslation();
  const { state, change } = useSearch();
  const panel = useRef<HTMLDivElement>(null);
  const years = ENDS.map((end) => state.get(end) ?? '');

  const apply = (): void => {
    const inputs = [...(panel.current?.querySelectorAll('input') ?? [])];
    if (!inputs.every((input) => input.reportValidity())) return;
    const typed = inputs.map(({ value }) => value);
    const [from, to] = typed.every(Boolean) ? typed.sort((a, b) => Number(a) - Number(b)) : typed;
    panel.current?.closest('details')?.querySelector('summary')?.focus();
    panel.current?.closest('details')?.removeAttribute('open');
    change({ from, to });
  };
  const applyOnEnter = (event: KeyboardEvent): void => {
    if (event.key !== 'Enter') return;
    event.preventDefault();
    apply();
  };

  return (
    <FilterMenu title={t('period.title')} legend={t('period.legend')} chosen={years.some(Boolean)}>
      <div ref={panel} key={years.join()} className="period">
        {ENDS.map((end, index) => (
          <label key={end}>
            {t(`period.${end}`)}
            <input
              type="number"
              name={end}
              min={-9999}
              max={9999}
              defaultValue={years[index]}
              onKeyDown={applyOnEnter}
            />
          </label>
        ))}
        <button type="submit" className="button primary" onClick={apply}>
          {t('period.apply')}
        </button>
      </div>
    </FilterMenu>
  );
}
