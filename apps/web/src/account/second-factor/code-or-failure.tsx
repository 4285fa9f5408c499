import { useState, type ReactElement } from 'react';
import type { ApiError } from '../../desk/call-api';
import { Failure } from '../../desk/controls';
import { CodeField } from './code-field';

/** The end of a form that signs in: its error, and a field for the code once the server has asked for one. */
export function CodeOrFailure({ error }: { error: ApiError | null }): ReactElement {
  const asksNow = error?.status === 401 && error.field === 'code';
  const [hasAsked, setAsked] = useState(false);
  if (asksNow && !hasAsked) setAsked(true);
  return (
    <>
      {/* Not required, because the person may go on to try an account that has no second factor. */}
      {hasAsked && <CodeField autoFocus required={false} />}
      {asksNow ? (
        <p className="notice" role="status">
          {error.message}
        </p>
      ) : (
        <Failure error={error} />
      )}
    </>
  );
}
