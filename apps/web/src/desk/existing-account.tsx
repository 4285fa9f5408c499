import type { ExistingAccount } from '@metroon/model';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { Joined, Shown } from '../page/shown';

/** Warns someone who is about to invite an address that it has an account, and says what will happen to it. */
export function ExistingAccountNotice({
  account: { active, accepted, institutions, mayInvite },
}: {
  account: ExistingAccount;
}): ReactElement {
  const { t } = useTranslation('desk');
  const state = !active ? 'deactivated' : accepted ? 'active' : 'invited';
  return (
    <p className="caution">
      {t(`people.existing.${mayInvite ? state : 'refused'}`)}
      {institutions.length > 0 && (
        <>
          <br />
          {t('people.existing.institutions')}{' '}
          <Joined
            parts={institutions.map(({ name }) => (
              <Shown text={name} />
            ))}
          />
        </>
      )}
    </p>
  );
}
