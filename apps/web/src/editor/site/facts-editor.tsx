import {
  ACCESSIBILITY_FACTS,
  isWebAddress,
  REQUIREMENTS,
  SERVICE_FACTS,
  type FactKey,
  type Site,
} from '@metroon/model';
import { useId, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { CheckedField, Group, NumberField } from './form-parts';
import type { SiteEditorProps } from './site-editor-props';
import { StaffLanguages } from './staff-languages';
import { TextFields } from './text-fields';

const ANSWERS = [
  [true, 'facts.yes'],
  [false, 'facts.no'],
  [undefined, 'web:visit.notStated'],
] as const;

function Facts({
  keys,
  site,
  onChange,
}: Pick<SiteEditorProps, 'site' | 'onChange'> & { keys: readonly FactKey[] }): ReactElement {
  const { t } = useTranslation('siteEditor');
  const id = useId();
  const answer = (key: FactKey, value: boolean | undefined): void => {
    const stated = Object.entries({ ...site.facts, [key]: value }).filter(([, one]) => one !== undefined);
    onChange({ ...site, facts: stated.length > 0 ? Object.fromEntries(stated) : undefined });
  };
  return (
    <div>
      {keys.map((key) => (
        <div key={key} className="site-fact" role="radiogroup" aria-labelledby={id + key}>
          <span id={id + key}>{t(`standards:facts.${key}`)}</span>
          <div>
            {ANSWERS.map(([value, label]) => (
              <label key={label} className="site-check">
                <input
                  type="radio"
                  name={id + key}
                  checked={site.facts?.[key] === value}
                  onChange={() => answer(key, value)}
                />
                {t(label)}
              </label>
            ))}
          </div>
        </div>
      ))}
    </div>
  );
}

export function FactsEditor(props: SiteEditorProps): ReactElement {
  const { t } = useTranslation('siteEditor');
  const { site, languages, onChange } = props;
  const change = (part: Partial<Site>): void => onChange({ ...site, ...part });
  return (
    <div className="site-editor">
      <Group legend={t('web:visit.checklist')}>
        <Facts {...props} keys={REQUIREMENTS} />
        <div className="site-row">
          <NumberField
            label={t('facts.noticeDays')}
            min={0}
            max={365}
            value={site.bookingNoticeDays}
            onChange={(bookingNoticeDays) => change({ bookingNoticeDays })}
          />
          <NumberField
            label={t('standards:facts.minimumAge')}
            min={0}
            max={99}
            value={site.minimumAge}
            onChange={(minimumAge) => change({ minimumAge })}
          />
        </div>
        <CheckedField
          type="url"
          dir="ltr"
          label={t('facts.bookingUrl')}
          value={site.bookingUrl ?? ''}
          fault={site.bookingUrl && !isWebAddress(site.bookingUrl) ? t('facts.badUrl') : undefined}
          onChange={({ target }) => change({ bookingUrl: target.value || undefined })}
        />
      </Group>
      <Group legend={t('web:visit.facilities')}>
        <Facts {...props} keys={[...ACCESSIBILITY_FACTS, ...SERVICE_FACTS]} />
        <NumberField
          label={t('standards:facts.seats')}
          min={0}
          max={9999}
          value={site.seats}
          onChange={(seats) => change({ seats })}
        />
      </Group>
      <StaffLanguages
        tags={site.staffLanguages ?? []}
        onChange={(tags) => change({ staffLanguages: tags.length > 0 ? tags : undefined })}
      />
      {(['publicTransport', 'directions'] as const).map((key) => (
        <TextFields
          key={key}
          label={t(`web:visit.${key}`)}
          text={site[key]}
          languages={languages}
          onChange={(text) => change({ [key]: text })}
        />
      ))}
    </div>
  );
}
