import {
  useEffect,
  useId,
  useRef,
  type ComponentProps,
  type ReactElement,
  type ReactNode,
  type SyntheticEvent,
} from 'react';
import { useTranslation } from 'react-i18next';
import { InputField } from '../../desk/controls';
import { Icon } from '../../page/icon';
import { useWorkingCopy } from './use-working-copy';

export function Group({
  legend,
  help,
  children,
}: {
  legend: string;
  help?: string;
  children: ReactNode;
}): ReactElement {
  return (
    <fieldset className="site-group">
      <legend>{legend}</legend>
      {help && <p className="muted">{help}</p>}
      {children}
    </fieldset>
  );
}

export function Action(button: ComponentProps<'button'>): ReactElement {
  return <button type="button" className="button" {...button} />;
}

export function Remove({ what, onClick }: { what: string; onClick: () => void }): ReactElement {
  const label = useTranslation('siteEditor').t('form.remove', { what });
  return (
    <button type="button" className="icon-button" aria-label={label} title={label} onClick={onClick}>
      <Icon name="close" />
    </button>
  );
}

export function Check({
  label,
  checked,
  onChange,
}: {
  label: string;
  checked: boolean;
  onChange: (checked: boolean) => void;
}): ReactElement {
  return (
    <label className="site-check">
      <input type="checkbox" checked={checked} onChange={({ target }) => onChange(target.checked)} />
      {label}
    </label>
  );
}

/** An input that says what is wrong with it, and keeps its form from being sent meanwhile. */
export function CheckedField({
  fault,
  ...input
}: { fault?: string } & ComponentProps<typeof InputField>): ReactElement {
  const ref = useRef<HTMLInputElement>(null);
  const id = useId();
  useEffect(() => ref.current?.setCustomValidity(fault ?? ''));
  return (
    <>
      <InputField ref={ref} {...input} {...(fault && { 'aria-invalid': true, 'aria-describedby': id })} />
      {fault && (
        <p id={id} className="site-fault" role="alert">
          {fault}
        </p>
      )}
    </>
  );
}

/**
 * Passes on a number, or undefined when it is emptied. Anything else is passed on as the text that was typed, so
 * that the draft keeps it and the record's schema refuses it.
 */
export function NumberField({
  value,
  onChange,
  isMissing,
  ...input
}: Omit<ComponentProps<typeof InputField>, 'value' | 'onChange'> & {
  value: number | undefined;
  /** It is a fault to leave it empty. */
  isMissing?: boolean;
  onChange: (value: number | undefined) => void;
}): ReactElement {
  const [text, keep] = useWorkingCopy(value, (number) => String(number ?? ''));
  const { t } = useTranslation('siteEditor');
  const message = t(input.step ? 'form.number' : 'form.wholeNumber', { min: input.min, max: input.max });
  const read = ({ currentTarget: field }: SyntheticEvent<HTMLInputElement>): void => {
    field.setCustomValidity('');
    const number = field.value === '' ? undefined : field.valueAsNumber;
    const next = field.validity.valid ? number : (field.value as unknown as number);
    keep(field.value, next);
    onChange(next);
  };
  return (
    <div className="site-number">
      <CheckedField
        type="number"
        dir="ltr"
        {...input}
        value={text}
        fault={typeof value === 'string' || isMissing ? message : undefined}
        onChange={read}
        // React reports no change between a lone minus sign and an empty field.
        onInput={read}
      />
    </div>
  );
}
