import { keptCodeOf, quotedCodeOf, referenceCodeOf, type Description } from '@metroon/model';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { useApi } from '../../desk/use-api';

type Unit = Partial<
  Pick<Description, 'identifier' | 'keptReference' | 'parentId' | 'holderId' | 'inferredHolder'>
>;

/** The full reference of the unit in the form, as its public page will give it. `id` is absent for a new unit. */
export function QuotedReference({
  id,
  unit,
  onChange,
}: {
  id: string | undefined;
  unit: Unit;
  onChange: (unit: Unit) => void;
}): ReactElement | null {
  const { t } = useTranslation('editor');
  const { data: basis } = useApi('GET /desk/reference-basis', {
    query: { unit: id, parent: unit.parentId ?? undefined, holder: unit.holderId },
  });
  const identifier = unit.identifier?.trim();
  if (!basis || !identifier) return null;
  const isConfirmedInForm = unit.holderId !== undefined && unit.inferredHolder === false;
  const holder = basis.inferredHolder && !isConfirmedInForm ? undefined : basis.holder;
  const referenceOf = (numbered: Unit): string | null =>
    referenceCodeOf(holder, quotedCodeOf(numbered, basis.above) ?? null);
  return (
    <div className="quoted-reference">
      <p>
        {t('reference.quoted')}{' '}
        <strong>
          <bdi>{referenceOf({ ...unit, identifier })}</bdi>
        </strong>
      </p>
      {keptCodeOf(unit) && (
        <p className="actions record-links">
          <span className="muted">{t('reference.kept')}</span>
          <button
            type="button"
            className="button"
            onClick={() => onChange({ ...unit, keptReference: undefined })}
          >
            {t('reference.renumber')} <bdi>{referenceOf({ identifier })}</bdi>
          </button>
        </p>
      )}
    </div>
  );
}
