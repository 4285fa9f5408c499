import type { Text } from '@metroon/language';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { RecordText } from '../record/record-text';
import { ScheduleValue } from './schedule-value';

/** The written opening times beside the whole schedule that was read from them, for whoever confirms it. */
export function HoursBesideProse({
  prose,
  schedule,
}: {
  prose: Text | undefined;
  schedule: string;
}): ReactElement {
  const { t } = useTranslation('upkeep');
  return (
    <dl className="upkeep-facts hours-beside-prose">
      {prose && (
        <div>
          <dt>{t('confirm.written')}</dt>
          <dd>
            <RecordText text={prose} />
          </dd>
        </div>
      )}
      <div>
        <dt>{t('confirm.shown')}</dt>
        <dd>
          <ScheduleValue value={schedule} path={['openingHours']} />
        </dd>
      </div>
    </dl>
  );
}
