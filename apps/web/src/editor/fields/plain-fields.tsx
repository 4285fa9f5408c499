import { isWebAddress, type DateSpan } from '@metroon/model';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { InputField } from '../../desk/controls';
import { useForm } from './form-context';
import { Caption, type Control, type ControlProps } from './control';
import { DateBounds } from './date-bounds';
import { useInvalid, Within } from './fault-context';

export function StringField({ value = '', onChange, ...caption }: ControlProps<string>): ReactElement {
  return (
    <InputField
      label={<Caption {...caption} />}
      dir="auto"
      aria-invalid={useInvalid()}
      value={value}
      onChange={({ target }) => onChange(target.value.trim() ? target.value : undefined)}
    />
  );
}

/** People leave the scheme out, so it is added when they leave the field. */
export function AddressField({ value = '', onChange, ...caption }: ControlProps<string>): ReactElement {
  const isBare = !isWebAddress(value) && /^[^\s:/@]+\.[^\s:]+$/.test(value);
  return (
    <InputField
      label={<Caption {...caption} />}
      dir="ltr"
      inputMode="url"
      aria-invalid={useInvalid()}
      value={value}
      onChange={({ target }) => onChange(target.value.trim() || undefined)}
      onBlur={() => isBare && onChange(`https://${value}`)}
    />
  );
}

/** Editing the text of a date clears its start and end, so that the server parses them again. */
export function DatesField({ value, onChange, ...caption }: ControlProps<DateSpan>): ReactElement {
  return (
    <>
      <Within path={['text']}>
        <StringField
          {...caption}
          value={value?.text}
          onChange={(text) => onChange(text ? { text } : undefined)}
        />
      </Within>
      <DateBounds value={value} onChange={onChange} />
    </>
  );
}

export function CheckField({ label, value = false, onChange }: ControlProps<boolean>): ReactElement {
  return (
    <label className="check-field">
      <input type="checkbox" checked={value} onChange={({ target }) => onChange(target.checked)} />
      {label}
    </label>
  );
}

/** For a field that is either true or absent. */
export function FlagField({ onChange, ...props }: ControlProps<true>): ReactElement {
  return <CheckField {...props} onChange={(checked) => onChange(checked || undefined)} />;
}

/** Archivists see the field, but only the record's registrars and admins may change it. */
export function registrarOnly<Value>(Input: Control<Value>): Control<Value> {
  return function Overseen(props) {
    const { t } = useTranslation('editor');
    const { oversees } = useForm();
    return (
      <fieldset className="registrarOnly" disabled={!oversees}>
        <Input {...props} />
        {!oversees && <small className="muted">{t('form.registrarOnly')}</small>}
      </fieldset>
    );
  };
}
