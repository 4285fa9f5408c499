import type { ComponentProps, ReactElement } from 'react';

/** The fields of a form by name, without the blank ones. */
export type FormValues = Partial<Record<string, string>>;

export function Form({
  onSend,
  ...form
}: ComponentProps<'form'> & { onSend: (values: FormValues, form: HTMLFormElement) => void }): ReactElement {
  return (
    <form
      className="stack"
      {...form}
      onSubmit={(event) => {
        event.preventDefault();
        const filled = [...new FormData(event.currentTarget)].filter(
          (entry): entry is [string, string] => typeof entry[1] === 'string' && entry[1].trim() !== '',
        );
        onSend(Object.fromEntries(filled), event.currentTarget);
      }}
    />
  );
}
