import type { Exposure } from '@metroon/model';
import type { ReactElement, ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { Joined, Shown } from '../page/shown';

/** Lists what is hidden now and is about to become public. */
export function ExposureWarning({ exposure }: { exposure: Exposure }): ReactElement {
  const { t, i18n } = useTranslation('desk');
  const { record, unitsBelow, draft, contacts } = exposure;
  const listed = (label: string, values: ReactNode[]): ReactNode =>
    values.length > 0 && (
      <li key={label}>
        {label} <Joined parts={values} />
      </li>
    );
  return (
    <div className="exposure" role="alert">
      <strong>{t('exposure.title')}</strong>
      <ul>
        {record && <li>{t('exposure.record')}</li>}
        {listed(t('exposure.unitsBelow'), unitsBelow > 0 ? [unitsBelow.toLocaleString(i18n.language)] : [])}
        {draft && <li>{t('exposure.draft')}</li>}
        {(['addresses', 'persons', 'names'] as const).map((key) =>
          listed(
            t(`exposure.${key}`),
            exposure[key].map((text, index) => <Shown key={index} text={text} />),
          ),
        )}
        {listed(
          t('exposure.contacts'),
          contacts.map((value) => (
            <bdi key={value} dir="ltr">
              {value}
            </bdi>
          )),
        )}
      </ul>
    </div>
  );
}
