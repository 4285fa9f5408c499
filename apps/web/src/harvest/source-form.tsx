import { HARVEST_SCHEDULES, type SourceView } from '@metroon/model';
import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { callApi } from '../desk/call-api';
import { Failure, InputField, SelectField } from '../desk/controls';
import { CountryField } from '../desk/country-field';
import { Form, type FormValues } from '../desk/form';
import { InstitutionPicker } from '../desk/institution-picker';
import { useChange } from '../desk/use-api';
import { Shown } from '../page/shown';

export function SourceForm({
  source,
  onSaved,
}: {
  source?: SourceView;
  onSaved?: (saved: SourceView) => void;
}): ReactElement {
  const { t } = useTranslation('harvest');
  const [institution, setInstitution] = useState(
    source?.institution ? { id: source.institutionId, name: source.institution } : undefined,
  );
  const save = useChange(async (values: FormValues) => {
    const { name = '', url = '', set, prefix, lang, country } = values;
    const body = {
      name,
      url,
      set,
      prefix,
      lang,
      country,
      schedule: HARVEST_SCHEDULES.find((one) => one === values.schedule),
      apiKey: values.apiKey ?? (values.forgetKey ? null : undefined),
      institutionId: institution?.id,
    };
    const saved = source
      ? await callApi('PUT /desk/sources/:id', { params: { id: source.id }, body })
      : await callApi('POST /desk/sources', { body });
    onSaved?.(saved);
  });
  const optional = (label: string): string => t('desk:common.optional', { label });
  const send = (values: FormValues, form: HTMLFormElement): void =>
    save.mutate(values, {
      onSuccess: () => {
        const apiKey = form.elements.namedItem('apiKey');
        if (apiKey instanceof HTMLInputElement) apiKey.value = '';
      },
    });
  return (
    <Form className="stack panel" onSend={send}>
      <h2>{source ? t('form.settings') : t('form.add')}</h2>
      <InputField
        label={t('desk:fields.name')}
        help={t('form.nameHelp')}
        name="name"
        dir="auto"
        required
        maxLength={120}
        defaultValue={source?.name}
      />
      <InputField
        label={t('form.url')}
        help={t('form.urlHelp')}
        name="url"
        type="url"
        dir="ltr"
        required
        placeholder="https://atom.example.org/;oai"
        defaultValue={source?.url}
      />
      <InputField
        label={optional(t('form.apiKey'))}
        help={
          source?.apiKeyLost ? t('errors.keyLost') : source?.hasApiKey ? t('form.keyKept') : t('form.keyHelp')
        }
        name="apiKey"
        type="password"
        autoComplete="new-password"
      />
      {source?.hasApiKey && (
        <label className="tick">
          <input type="checkbox" name="forgetKey" />
          {t('form.forgetKey')}
        </label>
      )}
      <div className="field">
        {institution ? (
          <div className="upkeep-line">
            <strong>
              <Shown text={institution.name} />
            </strong>
            <button type="button" className="button" onClick={() => setInstitution(undefined)}>
              {t('desk:common.remove')}
            </button>
          </div>
        ) : (
          <InstitutionPicker label={optional(t('upkeep:defaults.holder'))} onPick={setInstitution} />
        )}
        <small className="muted">{t('form.holderHelp')}</small>
      </div>
      <SelectField label={t('form.schedule')} name="schedule" defaultValue={source?.schedule ?? 'daily'}>
        {HARVEST_SCHEDULES.map((schedule) => (
          <option key={schedule} value={schedule}>
            {t(`schedules.${schedule}`)}
          </option>
        ))}
      </SelectField>
      <details className="upkeep-options">
        <summary>{t('upkeep:options.title')}</summary>
        <div className="stack">
          <InputField
            label={t('form.set')}
            name="set"
            dir="ltr"
            placeholder="country:FR"
            defaultValue={source?.set}
          />
          <InputField
            label={t('form.prefix')}
            help={t('form.prefixHelp')}
            name="prefix"
            dir="ltr"
            placeholder="oai_dc"
            defaultValue={source?.prefix}
          />
          <InputField
            label={t('upkeep:defaults.lang')}
            help={t('upkeep:defaults.title')}
            name="lang"
            dir="ltr"
            placeholder="fr, pt-BR"
            defaultValue={source?.lang}
          />
          <CountryField
            label={t('web:facets.country')}
            help={t('upkeep:defaults.title')}
            name="country"
            defaultValue={source?.country}
          />
        </div>
      </details>
      <Failure error={save.error} />
      <div className="actions centred">
        <button className="button primary" disabled={save.isPending}>
          {source ? t('desk:common.save') : t('desk:common.add')}
        </button>
        <span role="status">{save.isSuccess && t('desk:common.saved')}</span>
      </div>
    </Form>
  );
}
