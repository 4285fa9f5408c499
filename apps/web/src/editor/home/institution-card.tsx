import type { Link as RecordLink } from '@metroon/model';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { Link } from 'wouter';
import { useApi, useSession } from '../../desk/use-api';
import { Shown } from '../../page/shown';
import { editorPath } from '../record-paths';
import { InstitutionRecords } from '../lists/institution-records';
import { useUnsavedSites } from '../site/use-unsaved-sites';
import { stateKey } from '../state-labels';

export function InstitutionCard({
  institution,
  isOnly,
}: {
  institution: RecordLink;
  isOnly: boolean;
}): ReactElement {
  const { t } = useTranslation('editor');
  const { id, name, url } = institution;
  const stored = useApi('GET /desk/records/institution/:id', { params: { id } }).data;
  const [unsavedHours] = useUnsavedSites(useSession()?.account?.id ?? '', id);
  return (
    <section className="panel stack">
      <h2>
        <Shown text={name} />
      </h2>
      <div className="actions record-links">
        <Link className="button primary" href={`/hours/${id}`}>
          {t('home.hours')}
        </Link>
        <Link className="button" href={editorPath({ kind: 'institution', id })}>
          {t('home.edit')}
        </Link>
        {stored?.visibility === 'public' && <a href={url}>{t('form.publicPage')}</a>}
        {stored && stored.visibility !== 'public' && (
          <span className="tag tag-sample">{t(stateKey(stored))}</span>
        )}
      </div>
      {unsavedHours && (
        <p className="outdated">
          <Link href={`/hours/${id}`}>{t('home.unsavedHours')}</Link>
        </p>
      )}
      <InstitutionRecords id={id} startsOpen={isOnly} />
    </section>
  );
}
