import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { Action } from './form-parts';
import type { SiteEditorProps } from './site-editor-props';

export function ProseConfirmation({
  site,
  onChange,
}: Pick<SiteEditorProps, 'site' | 'onChange'>): ReactElement | null {
  const { t } = useTranslation('siteEditor');
  if (!site.hoursFromProse) return null;
  return (
    <div className="site-prompt site-doubt">
      <p>{t('web:hours.unconfirmedNote')}</p>
      <Action onClick={() => onChange({ ...site, hoursFromProse: undefined })}>{t('grid.confirm')}</Action>
    </div>
  );
}
