import type { Description } from '@metroon/model';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { Content } from '../draft/tidy';
import { HolderField } from '../elements/link-fields';
import { CheckField } from '../fields/plain-fields';

/** Asks a person to confirm or correct a holder that an import inferred. Either sets `inferredHolder` to false. */
export function InferredHolder({
  record,
  onChange,
}: {
  record: Content;
  onChange: (record: Content) => void;
}): ReactElement {
  const { t } = useTranslation('editor');
  const { holderId, inferredHolder } = record as Partial<Description>;
  return (
    <div className="panel parts">
      <HolderField
        label={t('web:results.presumedHolder')}
        value={holderId}
        onChange={(chosen) => onChange({ ...record, holderId: chosen, inferredHolder: false })}
      />
      <CheckField
        label={t('fields.holderConfirmed')}
        value={inferredHolder === false}
        onChange={(checked) => onChange({ ...record, inferredHolder: !checked })}
      />
    </div>
  );
}
