import type { MergeableKind, RecordLine } from '@metroon/model';
import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { useLocation } from 'wouter';
import { InstitutionPicker } from '../desk/institution-picker';
import { Shown } from '../page/shown';

export function PairPicker({ kind }: { kind: MergeableKind }): ReactElement {
  const { t } = useTranslation('council');
  const [, navigate] = useLocation();
  const [first, setFirst] = useState<RecordLine>();
  const pickSecond = ({ id }: RecordLine): void => {
    if (first && id !== first.id) navigate(`/duplicates/${kind}/${first.id}/${id}`);
  };
  return (
    <details className="panel pair-picker">
      <summary>{t('duplicates.pick')}</summary>
      <div className="stack">
        <InstitutionPicker kind={kind} label={t('duplicates.first')} onPick={setFirst} />
        {first && (
          <>
            <p role="status">
              <strong>
                <Shown text={first.name} />
              </strong>{' '}
              <bdi className="muted">{first.identifier}</bdi>
            </p>
            <InstitutionPicker kind={kind} label={t('duplicates.second')} onPick={pickSecond} />
          </>
        )}
      </div>
    </details>
  );
}
