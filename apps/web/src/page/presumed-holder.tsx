import type { DescriptionSummary } from '@metroon/model';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';

/** Marks a unit whose holder was only inferred. */
export function PresumedHolder({
  of,
}: {
  of: Pick<DescriptionSummary, 'inferredHolder'>;
}): ReactElement | null {
  const { t } = useTranslation();
  return of.inferredHolder ? <span className="tag tag-plain">{t('results.presumedHolder')}</span> : null;
}
