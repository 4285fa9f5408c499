import { useIsMutating } from '@tanstack/react-query';
import { useEffect, useEffectEvent, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { useLocation } from 'wouter';
import { useFieldLabel } from '../../desk/changes';
import { Failure } from '../../desk/controls';
import { DraftStatus } from '../draft/draft-status';
import { arrivals } from '../draft/handover';
import type { Editing, Subject } from '../draft/use-editing';
import type { FormCheck } from '../fields/use-refusal';
import { editorPath } from '../record-paths';
import { outcomeKey } from '../state-labels';

export function PublishBar({
  subject: { kind, key, stored, opened },
  editing: { isChanged, kept, wasSentBefore, save, discard },
  check,
  needsReview,
  isPreview,
  onPreview,
}: {
  subject: Subject;
  editing: Editing;
  check: Omit<FormCheck, 'form'>;
  needsReview: boolean;
  isPreview: boolean;
  onPreview: (isPreview: boolean) => void;
}): ReactElement {
  const { t } = useTranslation('editor');
  const [, navigate] = useLocation();
  const labelOf = useFieldLabel(kind);
  const faults = [...new Set(check.refusal.faults.map(labelOf))];
  // A creator that is still being made is not in the record yet, and would be left out of it.
  const isBusy = useIsMutating() > 0;
  const note = kept.wasJoined ? 'twoDrafts.joined' : wasSentBefore && 'draft.alreadySent';

  function publish(): void {
    if (!check.passes()) {
      onPreview(false);
      return;
    }
    save.mutate(undefined, {
      onSuccess: (result) => {
        if (!result) return;
        // A new record that waits for review has no page yet.
        if (stored || result.outcome === 'submitted') onPreview(false);
        else navigate(editorPath({ kind, id: result.id }), { replace: true });
      },
      onError: ({ field }) => {
        if (!field) return;
        onPreview(false);
        check.refuse();
      },
    });
  }

  // Publish was pressed on the page before. If this record has another draft, that must be seen first.
  const goOnPublishing = useEffectEvent(() => {
    if (arrivals.get(key)?.publishes && !opened.draft) publish();
  });
  useEffect(() => goOnPublishing(), []);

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
      <div role="status">
        {save.data && <p className="success">{t(outcomeKey(save.data))}</p>}
        {note && <p className="outdated">{t(note)}</p>}
      </div>
      <div className="actions">
        <button type="button" className="button primary" disabled={isBusy} onClick={publish}>
          {t(needsReview ? 'form.submit' : 'form.publish')}
        </button>
        <button
          type="button"
          className="button"
          onClick={() => (isPreview || check.passes()) && onPreview(!isPreview)}
        >
          {t(isPreview ? 'form.edit' : 'form.preview')}
        </button>
        {(isChanged || kept.draft) && (
          <button
            type="button"
            className="button"
            disabled={isBusy}
            onClick={() => confirm(t('draft.confirmDiscard')) && discard.mutate()}
          >
            {t('draft.discard')}
          </button>
        )}
        <DraftStatus kept={kept} />
      </div>
    </div>
  );
}
