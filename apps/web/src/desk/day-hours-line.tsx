import { isWholeDay, type DayHours } from '@metroon/model';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { Joined } from '../page/shown';

export function DayHoursLine({ hours }: { hours: DayHours }): ReactElement {
  const { t } = useTranslation();
  if (hours.length === 0) return <>{t('hours.closed')}</>;
  const parts = hours.map((slot) => (
    <Joined
      by=" "
      parts={[
        isWholeDay(slot) ? (
          !slot.appointment && t('hours.allDay')
        ) : (
          <bdi dir="ltr">{`${slot.from}–${slot.to}`}</bdi>
        ),
        slot.appointment && t('hours.appointment'),
      ]}
    />
  ));
  return <Joined parts={parts} />;
}
