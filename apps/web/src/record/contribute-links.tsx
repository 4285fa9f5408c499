import { deskPath, type RecordKind } from '@metroon/model';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { usePage } from '../page/page-context';

export function ContributeLinks({ kind, id }: { kind: RecordKind; id: string }): ReactElement {
  const { t } = useTranslation();
  const { lang } = usePage();
  const link = (page: string, label: string): ReactElement => (
    <a href={deskPath(lang, page)} rel="nofollow">
      {label}
    </a>
  );
  return (
    <p className="contribute needs-scripts">
      {link(`/suggest?${kind}=${id}`, t('contribute.correction'))}
      {kind === 'institution' && link(`/suggest?claim=${id}`, t('contribute.claim'))}
      {link(`/records/${kind}/${id}`, t('contribute.edit'))}
    </p>
  );
}
