import type { UseMutationResult } from '@tanstack/react-query';
import type { ReactElement, ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { ApiError } from '../desk/call-api';
import { Failure } from '../desk/controls';

export function SaveForm({
  save,
  action,
  children,
}: {
  save: UseMutationResult<unknown, ApiError, void>;
  /** Stands beside the button that saves. */
  action?: ReactNode;
  children: ReactNode;
}): ReactElement {
  const { t } = useTranslation('council');
  return (
    <form
      className="stack"
      onChange={() => save.reset()}
      onSubmit={(event) => {
        event.preventDefault();
        save.mutate();
      }}
    >
      {children}
      <Failure error={save.error} />
      <p className="save-line">
        <button className="button primary" disabled={save.isPending}>
          {t('settings.save')}
        </button>
        {action}
        <span role="status">{save.isSuccess && t('settings.saved')}</span>
      </p>
    </form>
  );
}
