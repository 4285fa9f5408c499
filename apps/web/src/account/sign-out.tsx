import { deskPath } from '@metroon/model';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { callApi } from '../desk/call-api';
import { Failure } from '../desk/controls';
import { useChange } from '../desk/use-api';
import { usePage } from '../page/page-context';

export function SignOut({ className }: { className?: string }): ReactElement {
  const { t } = useTranslation('desk');
  const { lang } = usePage();
  // The page is loaded anew, so that nothing this account has read stays in memory.
  const signOut = useChange(() => callApi('DELETE /session').then(() => location.assign(deskPath(lang))));
  return (
    <>
      <button type="button" className={className} onClick={() => signOut.mutate()}>
        {t('account.signOut')}
      </button>
      <Failure error={signOut.error} />
    </>
  );
}
