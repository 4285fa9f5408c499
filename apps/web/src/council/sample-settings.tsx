import { RECORD_KINDS } from '@metroon/model';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { callApi } from '../desk/call-api';
import { Failure, Loaded } from '../desk/controls';
import { useApi, useChange } from '../desk/use-api';

export function SampleSettings(): ReactElement {
  const { t } = useTranslation('council');
  const remove = useChange(() => callApi('DELETE /desk/sample'));
  return (
    <Loaded query={useApi('GET /desk/sample')}>
      {(counts) =>
        RECORD_KINDS.some((kind) => counts[kind] > 0) ? (
          <>
            <p>{t('sample.counts', { ...counts })}</p>
            <p className="muted">{t('sample.help')}</p>
            <Failure error={remove.error} />
            <div className="actions">
              <button
                type="button"
                className="button"
                disabled={remove.isPending}
                onClick={() => confirm(`${t('sample.remove')}\n\n${t('sample.help')}`) && remove.mutate()}
              >
                {t('sample.remove')}
              </button>
            </div>
          </>
        ) : (
          <p role="status">{t('sample.none')}</p>
        )
      }
    </Loaded>
  );
}
