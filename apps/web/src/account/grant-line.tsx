import type { AccountView } from '@metroon/model';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { Joined } from '../page/shown';
import { useScopeNames } from './use-scope-names';

export function GrantLine({ account }: { account: AccountView }): ReactElement {
  const { t } = useTranslation('desk');
  const scope = useScopeNames([account]).of(account);
  return (
    <p className="muted">
      <Joined parts={[t(`roles.${account.role}`), ...scope.map((name) => <bdi>{name}</bdi>)]} />
    </p>
  );
}
