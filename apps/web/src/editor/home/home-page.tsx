import { RECORD_KINDS } from '@metroon/model';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { Link } from 'wouter';
import { useSession } from '../../desk/use-api';
import { InstitutionCard } from './institution-card';
import { RecordFinder } from './record-finder';

export function HomePage(): ReactElement {
  const { t } = useTranslation('editor');
  const account = useSession()?.account;
  const institutions = account?.institutions ?? [];
  const isArchivist = account?.role === 'archivist';
  return (
    <div className="stack">
      <h1>{t('home.title')}</h1>
      {account?.removedInstitutions?.map(({ id, name }) => (
        <p key={id} className="caution">
          {t('home.removed', { name: name.text })}
        </p>
      ))}
      {institutions.map((institution) => (
        <InstitutionCard key={institution.id} institution={institution} isOnly={institutions.length === 1} />
      ))}
      {!isArchivist && (
        <div className="actions">
          {RECORD_KINDS.map((kind) => (
            <Link key={kind} className="button" href={`/new/${kind}`}>
              + {t(`new.${kind}`)}
            </Link>
          ))}
        </div>
      )}
      <RecordFinder startsEmpty={isArchivist} />
    </div>
  );
}
