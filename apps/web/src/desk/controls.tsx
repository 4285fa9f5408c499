import type { UseQueryResult } from '@tanstack/react-query';
import { useId, type ComponentProps, type ReactElement, type ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { ApiError } from './call-api';
import { useFieldLabel } from './field-labels';

export function Failure({ error }: { error: ApiError | null }): ReactElement | null {
  const { t } = useTranslation('desk');
  const label = useFieldLabel();
  if (!error) return null;
  const { message, field } = error;
  const path = field ? field.split('.').map((step) => (/^\d+$/.test(step) ? Number(step) : step)) : [];
  return (
    <p className="failure" role="alert">
      {(field ? message.replace(field, () => label(path)) : message) || t('common.offline')}
    </p>
  );
}

/** Shows its children once the answer is there, and keeps them if a later reading fails. */
export function Loaded<Answer>({
  query: { data, error },
  children,
}: {
  query: UseQueryResult<Answer, ApiError>;
  children: (answer: Answer) => ReactNode;
}): ReactElement {
  const { t } = useTranslation('desk');
  if (data !== undefined) return <>{children(data)}</>;
  return error ? (
    <Failure error={error} />
  ) : (
    <p role="status" className="muted">
      {t('common.loading')}
    </p>
  );
}

interface Labelled {
  label: ReactNode;
  help?: ReactNode;
}

/** A label and a line of help for whatever control takes the given attributes. */
export function Field({
  label,
  help,
  children,
}: Labelled & {
  children: (attributes: { id: string; 'aria-describedby'?: string }) => ReactNode;
}): ReactElement {
  const id = useId();
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      {children({ id, 'aria-describedby': help ? `${id}-help` : undefined })}
      {help && (
        <small id={`${id}-help`} className="muted">
          {help}
        </small>
      )}
    </div>
  );
}

export function InputField({ label, help, ...input }: Labelled & ComponentProps<'input'>): ReactElement {
  return (
    <Field label={label} help={help}>
      {(attributes) => <input type="text" {...attributes} {...input} />}
    </Field>
  );
}

export function SelectField({ label, help, ...select }: Labelled & ComponentProps<'select'>): ReactElement {
  return (
    <Field label={label} help={help}>
      {(attributes) => <select {...attributes} {...select} />}
    </Field>
  );
}
