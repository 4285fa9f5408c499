import type { IssuedLink } from '@metroon/model';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { CopyField } from '../desk/copy-field';

export function IssuedLinkNotice({ issued: { account, link } }: { issued: IssuedLink }): ReactElement {
  const { t } = useTranslation('desk');
  const { email } = account;
  return link ? (
    <CopyField label={t('people.link', { email })} help={t('people.linkHelp')} value={link} />
  ) : (
    <p className="success" role="alert">
      {t('people.mailed', { email })}
    </p>
  );
}
