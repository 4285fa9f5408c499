import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { Link } from 'wouter';
import { Fold } from '../fields/fold';
import { RecordList } from './record-list';

const KINDS = ['description', 'authority'] as const;

/** The fonds that an institution holds and the creators that it maintains. */
export function InstitutionRecords({ id, startsOpen }: { id: string; startsOpen?: boolean }): ReactElement {
  const { t } = useTranslation('editor');
  return (
    <div>
      {KINDS.map((kind) => (
        <Fold key={kind} title={t(`kinds.${kind}`)} startsOpen={startsOpen}>
          <RecordList kind={kind} filter={{ institution: id }} />
          <div className="actions">
            <Link className="button" href={`/new/${kind}?institution=${id}`}>
              + {t(`new.${kind}`)}
            </Link>
          </div>
        </Fold>
      ))}
    </div>
  );
}
