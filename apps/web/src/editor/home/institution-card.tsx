import type { Link as RecordLink } from '@metroon/model';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { Link } from 'wouter';
import { Shown } from '../../page/shown';
import { editorPath } from '../record-paths';
import { InstitutionRecords } from '../lists/institution-records';

export function InstitutionCard({
  institution,
  isOnly,
}: {
  institution: RecordLink;
  isOnly: boolean;
}): ReactElement {
  const { t } = useTranslation('editor');
  const { id, name, url } = institution;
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
        <a href={url}>{t('form.publicPage')}</a>
      </div>
      <InstitutionRecords id={id} startsOpen={isOnly} />
    </section>
  );
}
