import { useRef, useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { Field } from './controls';

/** A link or a secret to pass on. It takes the focus, because it is shown only once. */
export function CopyField({ label, help, value }: Record<'label' | 'help' | 'value', string>): ReactElement {
  const { t } = useTranslation('desk');
  const input = useRef<HTMLInputElement>(null);
  const [copied, setCopied] = useState<string>();
  const copy = async (): Promise<void> => {
    input.current?.select();
    try {
      await navigator.clipboard.writeText(value);
      setCopied(value);
    } catch {
      // Without HTTPS there is no clipboard API.
      if (document.execCommand('copy')) setCopied(value);
    }
  };
  return (
    <div className="copy-field">
      <Field label={label} help={help}>
        {(attributes) => (
          <div className="joined-controls">
            <input
              {...attributes}
              key={value}
              ref={input}
              type="text"
              dir="ltr"
              value={value}
              readOnly
              autoFocus
            />
            <button type="button" className="button" aria-live="polite" onClick={() => void copy()}>
              {t(copied === value ? 'common.copied' : 'common.copy')}
            </button>
          </div>
        )}
      </Field>
    </div>
  );
}
