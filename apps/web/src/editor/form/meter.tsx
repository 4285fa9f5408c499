import { controlArea, type Institution, type LevelOfDetail, type RecordKind } from '@metroon/model';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { isBlank, tidy, type Content } from '../draft/tidy';
import type { FormElement } from '../elements/form-layout';
import { FORMS } from '../elements/forms';

/** An element counts as filled if the institution or any of its sites has it. */
function isFilled({ key, parts }: FormElement, record: Content): boolean {
  const sites = (record.sites ?? []) as Content[];
  if (sites.some((site) => !isBlank(site[key]))) return true;
  return key !== 'contacts' && parts.some(([field]) => !isBlank(record[field]));
}

export function Meter({ kind, record }: { kind: RecordKind; record: Content }): ReactElement {
  const { t } = useTranslation('editor');
  const counted = FORMS[kind].filter(
    ({ number, area, essential }) => number && (essential || area !== 'control'),
  );
  const empty = counted.filter((element) => !isFilled(element, record));
  // These do not count as missing: the server makes up an identifier, and a lower unit inherits its creators.
  const missing = empty.filter(
    ({ key, essential }) => essential && key !== 'identifier' && !(key === 'creators' && record.parentId),
  );

  function level(): LevelOfDetail {
    if (kind === 'institution') {
      const unstated = { ...tidy(record), levelOfDetail: undefined } as Institution;
      return controlArea('', unstated, { createdAt: '', revisedAt: null }).levelOfDetail;
    }
    if (empty.length === 0) return 'full';
    return counted.some((element) => !element.essential && !empty.includes(element)) ? 'partial' : 'minimal';
  }

  return (
    <div className="meter">
      <label>
        {t('standards:isdiah.levelOfDetail')}: <strong>{t(`standards:levelsOfDetail.${level()}`)}</strong>
        <meter max={counted.length} value={counted.length - empty.length} />
      </label>
      {missing.length > 0 && (
        <small className="muted">
          {t('form.missing', { fields: missing.map(({ label }) => t(label)).join(' · ') })}
        </small>
      )}
    </div>
  );
}
