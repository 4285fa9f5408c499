import type { Text } from '@metroon/language';
import { SCHEDULE_FIELDS, SCHEDULED_SERVICES, type ScheduledService } from '@metroon/model';
import { Fragment, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { useFaults, useShownPart } from '../fields/fault-context';
import { CalendarPreview } from './calendar-preview';
import { CutOffField } from './cut-off-field';
import { Action } from './form-parts';
import { NoticesEditor } from './notices-editor';
import { ProseConfirmation } from './prose-confirmation';
import type { SiteEditorProps } from './site-editor-props';
import { SpecialDates } from './special-dates';
import { UsualHours } from './usual-hours';

export function HoursEditor({
  prose,
  ...props
}: SiteEditorProps & { prose: Text | undefined }): ReactElement {
  const { t } = useTranslation('siteEditor');
  const { site, onChange } = props;
  const faults = useFaults();
  const faulty = SCHEDULED_SERVICES.find((one) => faults.some(([key]) => key === SCHEDULE_FIELDS[one]));
  const [service, setService] = useShownPart<ScheduledService>(
    'readingRoom',
    faulty ?? (faults.length > 0 ? 'readingRoom' : undefined),
  );
  return (
    <div className="site-editor">
      <div className="actions" role="group" aria-label={t('grid.service')}>
        {SCHEDULED_SERVICES.map((one) => (
          <Action key={one} aria-pressed={one === service} onClick={() => setService(one)}>
            {t(`standards:services.${one}`)}
          </Action>
        ))}
      </div>
      {service === 'readingRoom' && <ProseConfirmation {...props} prose={prose} />}
      <Fragment key={service}>
        <UsualHours {...props} service={service} />
        <SpecialDates {...props} service={service} />
      </Fragment>
      {service === 'readingRoom' && (
        <div className="site-columns">
          <CutOffField
            label={t('cutOff.lastEntry')}
            value={site.lastEntry}
            onChange={(lastEntry) => onChange({ ...site, lastEntry })}
          />
          <CutOffField
            label={t('cutOff.lastOrder')}
            value={site.lastOrder}
            onChange={(lastOrder) => onChange({ ...site, lastOrder })}
          />
        </div>
      )}
      <NoticesEditor {...props} />
      <CalendarPreview {...props} service={service} />
    </div>
  );
}
