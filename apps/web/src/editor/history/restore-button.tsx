import type { RecordLine } from '@metroon/model';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { callApi } from '../../desk/call-api';
import { Failure } from '../../desk/controls';
import { useChange } from '../../desk/use-api';
import { outcomeKey } from '../state-labels';

export function RestoreButton({ line, version }: { line: RecordLine; version: number }): ReactElement {
  const { t } = useTranslation('editor');
  const restore = useChange(() =>
    callApi('POST /desk/records/:kind/:id/restore', { params: line, body: { version } }),
  );
  return (
    <div className="actions record-links">
      <button type="button" className="button" disabled={restore.isPending} onClick={() => restore.mutate()}>
        {t('history.restore')}
      </button>
      <span role="status">{restore.data && t(outcomeKey(restore.data))}</span>
      <Failure error={restore.error} />
    </div>
  );
}
