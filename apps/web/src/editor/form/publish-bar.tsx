import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { useLocation } from 'wouter';
import { useFieldLabel } from '../../desk/changes';
import { Failure } from '../../desk/controls';
import { DraftStatus } from '../draft/draft-status';
import { faultsOf, type Editing, type Subject } from '../draft/use-editing';
import { editorPath } from '../record-paths';
import { outcomeKey } from '../state-labels';

export function PublishBar({
  subject: { kind, stored },
  editing: { record, isChanged, store, save, discard },
  needsReview,
  isPreview,
  onPreview,
}: {
  subject: Subject;
  editing: Editing;
  needsReview: boolean;
  isPreview: boolean;
  onPreview: (isPreview: boolean) => void;
}): ReactElement {
  const { t } = useTranslation('editor');
  const [, navigate] = useLocation();
  const labelOf = useFieldLabel(kind);
  const [isChecked, setChecked] = useState(false);
  const faults = isChecked ? [...new Set(faultsOf(kind, record).map(labelOf))] : [];
  const isBusy = save.isPending || discard.isPending;

  function isValid(): boolean {
    const hasFaults = faultsOf(kind, record).length > 0;
    setChecked(hasFaults);
    return !hasFaults;
  }

  function publish(): void {
    save.mutate(undefined, {
      onSuccess: ({ id, outcome }) => {
        // A new record that waits for review has no page yet.
        if (stored || outcome === 'submitted') onPreview(false);
        else navigate(editorPath({ kind, id }), { replace: true });
      },
    });
  }

  return (
    <div className="publish-bar">
      {faults.length > 0 && (
        <p className="failure" role="alert">
          {t('form.invalid', { fields: faults.join(' · ') })}
        </p>
      )}
      {save.error?.status === 412 ? (
        <p className="failure" role="alert">
          {t('conflict.joined')}
        </p>
      ) : (
        <Failure error={save.error ?? discard.error} />
      )}
      <div role="status">{save.data && <p className="success">{t(outcomeKey(save.data))}</p>}</div>
      <div className="actions">
        <button
          type="button"
          className="button primary"
          disabled={isBusy}
          onClick={() => isValid() && publish()}
        >
          {t(needsReview ? 'form.submit' : 'form.publish')}
        </button>
        <button
          type="button"
          className="button"
          onClick={() => (isPreview || isValid()) && onPreview(!isPreview)}
        >
          {t(isPreview ? 'form.edit' : 'form.preview')}
        </button>
        {(isChanged || store.draft) && (
          <button
            type="button"
            className="button"
            disabled={isBusy}
            onClick={() => confirm(t('draft.confirmDiscard')) && discard.mutate()}
          >
            {t('draft.discard')}
          </button>
        )}
        <DraftStatus store={store} />
      </div>
    </div>
  );
}
