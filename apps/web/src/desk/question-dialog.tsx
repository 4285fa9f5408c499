import { useEffect, useId, useRef, type ReactElement, type ReactNode } from 'react';
import { useTranslation } from 'react-i18next';

/** A modal question, open for as long as it is rendered. `answers` are the buttons beside Cancel. */
export function QuestionDialog({
  title,
  answers,
  onClose,
  children,
}: {
  title: ReactNode;
  answers: ReactNode;
  onClose: () => void;
  children: ReactNode;
}): ReactElement {
  const { t } = useTranslation('desk');
  const titleId = useId();
  const dialog = useRef<HTMLDialogElement>(null);
  useEffect(() => dialog.current?.showModal(), []);
  return (
    <dialog ref={dialog} className="panel question" aria-labelledby={titleId} onClose={onClose}>
      <div className="stack">
        <h2 id={titleId}>{title}</h2>
        {children}
        {/* Cancel comes first, so that a second press of Enter confirms nothing. */}
        <div className="actions">
          <button type="button" className="button" onClick={() => dialog.current?.close()}>
            {t('common.cancel')}
          </button>
          {answers}
        </div>
      </div>
    </dialog>
  );
}
