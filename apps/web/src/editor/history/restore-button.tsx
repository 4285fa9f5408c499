import type { RecordLine, SaveResult } from '@metroon/model';
import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { RestoreDialog } from './restore-dialog';

export function RestoreButton({ line, version }: { line: RecordLine; version: number }): ReactElement {
  const { t } = useTranslation('editor');
  const [isOpen, setOpen] = useState(false);
  const [outcome, setOutcome] = useState<SaveResult['outcome']>();
  function close(result?: SaveResult): void {
    setOpen(false);
    setOutcome(result?.outcome);
  }
  return (
    <div className="actions record-links">
      <button type="button" className="button" aria-haspopup="dialog" onClick={() => setOpen(true)}>
        {t('history.restore')}
      </button>
      {/* An internal unit is "published" too, so that word is avoided. */}
      <span role="status">
        {outcome && t(outcome === 'published' ? 'restore.done' : `outcomes.${outcome}`)}
      </span>
      {isOpen && <RestoreDialog line={line} version={version} onClose={close} />}
    </div>
  );
}
