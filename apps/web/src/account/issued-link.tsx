import type { IssuedLink } from '@metroon/model';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { CopyField } from '../desk/copy-field';
import { DeliveryLine } from '../desk/delivery-line';
import { useApi } from '../desk/use-api';

export function IssuedLinkNotice({ issued: { account, link } }: { issued: IssuedLink }): ReactElement {
  const { t } = useTranslation('desk');
  const { email } = account;
  const mail = useApi('GET /accounts').data?.items.find(({ id }) => id === account.id)?.mail;
  if (!link && mail?.state === 'failed')
    return (
      <div role="alert">
        <DeliveryLine mail={mail} />
      </div>
    );
  return link ? (
    <CopyField label={t('people.link', { email })} help={t('people.linkHelp')} value={link} />
  ) : (
    <p className="success" role="alert">
      {t('people.mailed', { email })}
    </p>
  );
}
