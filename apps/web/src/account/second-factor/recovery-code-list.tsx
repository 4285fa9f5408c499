import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';

export function RecoveryCodeList({ codes, onKept }: { codes: string[]; onKept: () => void }): ReactElement {
  const { t } = useTranslation('desk');
  const file = `data:text/plain,${encodeURIComponent(`${codes.join('\n')}\n`)}`;
  return (
    <>
      <p role="alert">{t('secondFactor.recoveryLead')}</p>
      <ul className="copy-field recovery-codes" dir="ltr">
        {codes.map((code) => (
          <li key={code}>
            <code>{code}</code>
          </li>
        ))}
      </ul>
      <p className="actions">
        <a className="button" href={file} download="metroon-recovery-codes.txt">
          {t('secondFactor.download')}
        </a>
        <button className="button primary" onClick={onKept}>
          {t('secondFactor.kept')}
        </button>
      </p>
    </>
  );
}
