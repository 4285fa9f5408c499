import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';

export function NoRecord(): ReactElement {
  const { t } = useTranslation('desk');
  return <h1>{t('common.noPage')}</h1>;
}
