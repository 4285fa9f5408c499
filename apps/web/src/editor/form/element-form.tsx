import type { FieldPath, RecordKind } from '@metroon/model';
import { useId, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { Content } from '../draft/tidy';
import type { FormElement } from '../elements/form-layout';
import { FORMS } from '../elements/forms';
import { Parts } from '../fields/parts';
import { Fold } from '../fields/fold';
import { QuotedReference } from './quoted-reference';

interface Edited {
  /** Absent for a new record. */
  recordId?: string;
  record: Content;
  onChange: (record: Content) => void;
}

function Element({ element, recordId, record, onChange }: Edited & { element: FormElement }): ReactElement {
  const { t } = useTranslation('editor');
  const id = useId();
  const label = t(element.label);
  return (
    <fieldset className="element" aria-describedby={id}>
      <legend>
        {element.number && <bdi className="muted">{element.number}</bdi>} {label}
      </legend>
      <p id={id} className="muted">
        {t(`help.${element.key}`, { defaultValue: '' })}
      </p>
      <Parts parts={element.parts} label={label} value={record} onChange={onChange} />
      {element.key === 'referenceCode' && <QuotedReference id={recordId} unit={record} onChange={onChange} />}
    </fieldset>
  );
}

/** Two elements edit the sites: one their contacts, and the other all the rest. */
function holds({ key, parts }: FormElement, path: FieldPath): boolean {
  const isSiteContact = path[0] === 'sites' && path[2] === 'contacts';
  return isSiteContact === (key === 'contacts') && parts.some(([field]) => field === path[0]);
}

/** The essential elements, then the rest by area. */
export function ElementForm({ kind, ...edited }: Edited & { kind: RecordKind }): ReactElement {
  const { t } = useTranslation('editor');
  const groups = Map.groupBy(FORMS[kind], ({ essential, area }) => (essential ? 'essentials' : area));
  const areas = new Set(['essentials', ...FORMS[kind].map(({ area }) => area)]);
  return (
    <div className="areas">
      {[...areas].map((area) => (
        <Fold
          key={area}
          title={<h2>{t([`areas.${area}`, `standards:areas.${area}`])}</h2>}
          startsOpen={area === 'essentials'}
          holds={(path) => groups.get(area)?.some((element) => holds(element, path)) ?? false}
        >
          {groups.get(area)?.map((element) => (
            <Element key={element.key} element={element} {...edited} />
          ))}
        </Fold>
      ))}
    </div>
  );
}
