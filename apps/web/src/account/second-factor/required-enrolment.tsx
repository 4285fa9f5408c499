import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { SignOut } from '../sign-out';
import { Enrolment } from './enrolment';
import { RecoveryCodeList } from './recovery-code-list';

/** Stands in for the desk until the account has the second factor that an admin requires. */
export function RequiredEnrolment({
  recoveryCodes,
  onRecoveryCodes,
}: {
  recoveryCodes: string[] | undefined;
  onRecoveryCodes: (codes: string[] | undefined) => void;
}): ReactElement {
  const { t } = useTranslation('desk');
  return (
    <div className="stack panel doorway">
      <h1>{t('secondFactor.title')}</h1>
      {recoveryCodes ? (
        <RecoveryCodeList codes={recoveryCodes} onKept={() => onRecoveryCodes(undefined)} />
      ) : (
        <>
          <p className="muted">
            {t('secondFactor.requiredLead')} {t('secondFactor.lead')}
          </p>
          <Enrolment onEnrolled={onRecoveryCodes} />
          <div className="actions">
            <SignOut className="button" />
          </div>
        </>
      )}
    </div>
  );
}
