import type { Text } from '@metroon/language';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { HoursBesideProse } from '../../desk/hours-beside-prose';
import { Action } from './form-parts';
import type { SiteEditorProps } from './site-editor-props';

export function ProseConfirmation({
  site,
  prose,
  onChange,
}: Pick<SiteEditorProps, 'site' | 'onChange'> & { prose: Text | undefined }): ReactElement | null {
  const { t } = useTranslation('siteEditor');
  if (!site.hoursFromProse || !site.openingHours) return null;
  return (
    <div className="site-prompt site-doubt">
      <p>{t('web:hours.unconfirmedNote')}</p>
      <HoursBesideProse prose={prose} schedule={site.openingHours} />
      <Action onClick={() => onChange({ ...site, hoursFromProse: undefined, hoursAsRead: undefined })}>
        {t('grid.confirm')}
      </Action>
    </div>
  );
}
