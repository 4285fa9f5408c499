import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { SelectField } from '../../desk/controls';
import { Icon } from '../../page/icon';
import { Caption, type Control, type ControlProps } from './control';
import { useInvalid } from './fault-context';

export interface Options {
  values: readonly string[];
  nameOf: (value: string) => string;
}

export function ChoiceField({
  value = '',
  onChange,
  options: { values, nameOf },
  none,
  ...caption
}: ControlProps<string> & { options: Options; none?: string }): ReactElement {
  return (
    <SelectField
      label={<Caption {...caption} />}
      aria-invalid={useInvalid()}
      value={value}
      onChange={({ target }) => onChange(target.value || undefined)}
    >
      {none && <option value="">{none}</option>}
      {[...new Set([...values, value])].filter(Boolean).map((one) => (
        <option key={one} value={one}>
          {nameOf(one)}
        </option>
      ))}
    </SelectField>
  );
}

/** One of some codes, whose labels are a section of the `standards` catalogue. */
export function choiceOf<Code extends string>(
  section: string,
  values: readonly Code[],
  need: 'required' | 'optional' = 'optional',
): Control<Code> {
  return function Choice({ onChange, ...props }) {
    const { t } = useTranslation('standards');
    return (
      <ChoiceField
        {...props}
        options={{ values, nameOf: (code) => t(`${section}.${code}`, { defaultValue: code }) }}
        none={need === 'optional' ? '—' : undefined}
        onChange={(code) => onChange(code as Code | undefined)}
      />
    );
  };
}

export function severalOf(useOptions: () => Options): Control<string[]> {
  return function Several({ value = [], onChange, ...caption }) {
    const { t } = useTranslation('editor');
    const { values, nameOf } = useOptions();
    return (
      <div className="several">
        <ChoiceField
          {...caption}
          options={{ values: values.filter((one) => !value.includes(one)), nameOf }}
          none={`${t('form.add')}…`}
          value={undefined}
          onChange={(added) => added && onChange([...value, added])}
        />
        <div className="tags">
          {value.map((one) => (
            <button
              key={one}
              type="button"
              className="button"
              aria-label={`${t('form.remove')}: ${nameOf(one)}`}
              onClick={() => onChange(value.filter((other) => other !== one))}
            >
              {nameOf(one)} <Icon name="close" />
            </button>
          ))}
        </div>
      </div>
    );
  };
}
