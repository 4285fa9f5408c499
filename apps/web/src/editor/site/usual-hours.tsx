import { gridOf, readGrid, writeGrid, type HoursGrid, type ScheduledService } from '@metroon/model';
import { useEffect, useRef, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { Field } from '../../desk/controls';
import { today, WEEKDAYS } from '../../desk/calendar-dates';
import { unfinishedHours, withUnfinishedHours } from '../draft/unfinished-hours';
import { WORKING_DAY } from './day-hours';
import { Action } from './form-parts';
import { GridFields } from './grid-fields';
import type { SiteEditorProps } from './site-editor-props';
import { isSoundGrid, scheduleOf, withSchedule } from './site-schedule';
import { useHoursPreview } from './use-hours-preview';
import { useWorkingCopy } from './use-working-copy';

type Props = Omit<SiteEditorProps, 'languages'>;

const OFFICE_HOURS: HoursGrid = {
  ...gridOf(WEEKDAYS.map((day) => (day < 5 ? [WORKING_DAY] : []))),
  closedOnHolidays: true,
};

function ExpressionField({
  site,
  country,
  text,
  onType,
}: Omit<Props, 'onChange'> & { text: string; onType: (text: string) => void }): ReactElement {
  const { t } = useTranslation('siteEditor');
  const ref = useRef<HTMLTextAreaElement>(null);
  const fault = useHoursPreview(site, country, { expression: text, from: today(), days: 1 }).data?.fault;
  const message = fault ? t(fault.found ? 'text.fault' : 'text.endsEarly', fault) : '';
  useEffect(() => ref.current?.setCustomValidity(message), [message]);
  return (
    <>
      <Field label={t('text.label')} help={t('text.help')}>
        {(attributes) => (
          <textarea
            {...attributes}
            ref={ref}
            rows={3}
            dir="ltr"
            spellCheck={false}
            aria-invalid={!!fault}
            value={text}
            onChange={({ target }) => onType(target.value)}
          />
        )}
      </Field>
      {message && (
        <p className="site-fault" role="alert">
          {message}
        </p>
      )}
    </>
  );
}

/** The grid, or the expression itself where no grid means the same. Nothing is rewritten until it is edited. */
export function UsualHours({
  site,
  country,
  service,
  onChange,
}: Props & { service: ScheduledService }): ReactElement {
  const { t } = useTranslation('siteEditor');
  const [finished, keep] = useWorkingCopy(
    scheduleOf(site, service).usual,
    (usual) => usual && (readGrid(usual) ?? usual),
  );
  const shown = unfinishedHours(site, service).grid ?? finished;
  const change = (next: HoursGrid | string | undefined): void => {
    const grid = typeof next === 'object' && !isSoundGrid(next) ? next : undefined;
    const edited = withUnfinishedHours(site, service, { grid });
    if (grid) {
      onChange(edited);
      return;
    }
    const changed = withSchedule(edited, service, {
      usual: typeof next === 'object' ? writeGrid(next) : next,
    });
    keep(next, scheduleOf(changed, service).usual);
    onChange(changed);
  };
  if (shown === undefined)
    return (
      <div className="site-prompt">
        <p>{t('grid.none')}</p>
        <Action onClick={() => change(OFFICE_HOURS)}>{t('grid.start')}</Action>
      </div>
    );
  return (
    <>
      {typeof shown === 'string' ? (
        <ExpressionField site={site} country={country} text={shown} onType={change} />
      ) : (
        <GridFields grid={shown} onChange={change} />
      )}
      <div className="actions">
        {typeof shown === 'string' && (
          <Action onClick={() => change(readGrid(shown) ?? OFFICE_HOURS)}>{t('text.replace')}</Action>
        )}
        <Action onClick={() => change(undefined)}>{t('grid.clear')}</Action>
      </div>
    </>
  );
}
