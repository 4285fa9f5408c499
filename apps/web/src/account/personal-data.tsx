import { routeUrl, type AccountView } from '@metroon/model';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { callApi } from '../desk/call-api';
import { Failure } from '../desk/controls';
import { useChange } from '../desk/use-api';

export function PersonalData({
  account: { id, email },
  onErased,
}: {
  account: AccountView;
  onErased?: () => void;
}): ReactElement {
  const { t } = useTranslation('desk');
  const erase = useChange(() => callApi('DELETE /accounts/:id', { params: { id } }).then(onErased));
  return (
    <>
      <p className="muted">{t('personalData.lead')}</p>
      <Failure error={erase.error} />
      <p className="actions">
        <a className="button" href={routeUrl('GET /accounts/:id/export', { params: { id } })} download>
          {t('personalData.download')}
        </a>
        <button
          type="button"
          className="button"
          disabled={erase.isPending}
          onClick={() => confirm(t('personalData.confirm', { email })) && erase.mutate()}
        >
          {t('personalData.erase')}
        </button>
      </p>
    </>
  );
}
