import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { SelectField } from '../../desk/controls';
import { CheckedField, NumberField } from './form-parts';
import { useWorkingCopy } from './use-working-copy';

const STARTS = { none: undefined, minutes: '30', time: '16:30' };

type Form = keyof typeof STARTS;

const formOf = (value: string | undefined): Form =>
  value === undefined ? 'none' : value === '' || value.includes(':') ? 'time' : 'minutes';

/** What is not a number of minutes stays text, as `NumberField` passed it on. */
const minutesOf = (value: string | undefined): number | undefined =>
  (value !== undefined && /^\d{1,3}$/.test(value) ? Number(value) : value) as number | undefined;

/** The last entry or order: a time, or minutes before closing. */
export function CutOffField({
  label,
  value,
  onChange,
}: {
  label: string;
  value: string | undefined;
  onChange: (value: string | undefined) => void;
}): ReactElement {
  const { t } = useTranslation('siteEditor');
  const [form, keep] = useWorkingCopy(value, formOf);
  const change = (next: string | undefined, nextForm = form): void => {
    keep(nextForm, next);
    onChange(next);
  };
  return (
    <div className="site-row" role="group" aria-label={label}>
      <SelectField
        label={label}
        value={form}
        onChange={({ target }) => change(STARTS[target.value as Form], target.value as Form)}
      >
        <option value="none">{t('web:visit.notStated')}</option>
        <option value="minutes">{t('cutOff.before')}</option>
        <option value="time">{t('cutOff.at')}</option>
      </SelectField>
      {form === 'time' && (
        <CheckedField
          type="time"
          label={t('cutOff.time')}
          value={value ?? ''}
          fault={value === '' ? t('cutOff.badTime') : undefined}
          onChange={({ target }) => change(target.value)}
        />
      )}
      {form === 'minutes' && (
        <NumberField
          label={t('cutOff.minutes')}
          min={0}
          max={999}
          value={minutesOf(value)}
          onChange={(minutes) => change(minutes?.toString())}
        />
      )}
    </div>
  );
}
