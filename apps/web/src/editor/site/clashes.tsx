import { stableJson, type Conflict, type DayHours } from '@metroon/model';
import { useEffect, useId, useRef, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { ConflictSide, useConflictLabel } from '../../desk/conflict-parts';
import { usePage } from '../../page/page-context';
import { dateName } from '../../desk/calendar-dates';
import { DayHoursLine } from '../../desk/day-hours-line';
import { Group } from './form-parts';
import type { Choices } from './save-sites';

const SIDES = ['mine', 'theirs'] as const;

export function Clashes({
  clashes,
  choices,
  onChoose,
}: {
  clashes: Conflict[];
  choices: Choices;
  onChoose: (choices: Choices) => void;
}): ReactElement {
  const { t } = useTranslation('siteEditor');
  const { lang } = usePage();
  const label = useConflictLabel('institution');
  const id = useId();
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => heading.current?.focus(), [clashes]);
  return (
    <section className="panel stack" aria-labelledby={id}>
      <h2 id={id} ref={heading} tabIndex={-1}>
        {t('clash.title')}
      </h2>
      <p>{t('clash.help')}</p>
      {clashes.map((clash, index) => {
        const key = stableJson(clash);
        const path = ['sites', ...clash.path];
        const date = path.at(-2) === 'specialDates' ? String(path.at(-1)) : undefined;
        return (
          <Group key={key} legend={date ? dateName(date, lang) : label({ ...clash, path })}>
            {SIDES.map((side) => (
              <label key={side} className="site-check">
                <input
                  type="radio"
                  required
                  name={id + index}
                  checked={choices[key] === side}
                  onChange={() => onChoose({ ...choices, [key]: side })}
                />
                <span>
                  <strong>{t(`clash.${side}`)}</strong>{' '}
                  {date && typeof clash[side] === 'string' ? (
                    <DayHoursLine hours={JSON.parse(clash[side]) as DayHours} />
                  ) : (
                    <ConflictSide conflict={{ ...clash, path }} side={side} />
                  )}
                </span>
              </label>
            ))}
          </Group>
        );
      })}
    </section>
  );
}
