import { RECORD_KINDS, routeUrl, type ImportedRecord, type UploadReport } from '@metroon/model';
import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { Changes } from '../desk/changes';
import { usePage } from '../page/page-context';
import { Shown } from '../page/shown';

const OUTCOMES = ['created', 'updated', 'unchanged', 'rejected'] as const;

export function ImportCounts({ counts }: Pick<UploadReport, 'counts'>): ReactElement {
  const { t } = useTranslation('upkeep');
  return (
    <>
      {RECORD_KINDS.filter((kind) => Object.values(counts[kind]).some(Boolean)).map((kind) => (
        <div key={kind}>
          <strong>{t(`kinds.${kind}`)}</strong>
          <dl className="upkeep-counts">
            {OUTCOMES.map((outcome) => (
              <div key={outcome}>
                <dt>{t(`outcomes.${outcome}`)}</dt>
                <dd>{t('web:results.number', { number: counts[kind][outcome] })}</dd>
              </div>
            ))}
          </dl>
        </div>
      ))}
    </>
  );
}

function RecordChanges({
  record: { kind, name, outcome, changes },
}: {
  record: ImportedRecord;
}): ReactElement {
  const { t } = useTranslation('upkeep');
  const [isOpen, setOpen] = useState(false);
  const title = (
    <>
      <Shown text={name} /> <span className="tag">{t(`outcomes.${outcome}`)}</span>
    </>
  );
  if (changes.length === 0) return title;
  return (
    <details onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary>{title}</summary>
      {isOpen && <Changes kind={kind} changes={changes} />}
    </details>
  );
}

function Excerpt({ total, items }: { total: number; items: unknown[] }): ReactElement | false {
  const { t } = useTranslation('upkeep');
  return (
    items.length < total && <p className="muted">{t('import.excerpt', { shown: items.length, total })}</p>
  );
}

export function ImportDetails({
  id,
  report: { problems, records },
}: {
  id: string;
  report: UploadReport;
}): ReactElement {
  const { t } = useTranslation('upkeep');
  const { lang } = usePage();
  return (
    <>
      {problems.total > 0 && (
        <section className="stack">
          <div className="upkeep-line">
            <h2>{t('problems.title')}</h2>
            <a
              className="button"
              href={routeUrl('GET /desk/uploads/:id/problems.csv', { params: { id }, query: { lang } })}
              download
            >
              {t('problems.download')}
            </a>
          </div>
          <Excerpt {...problems} />
          <ul className="upkeep-list">
            {problems.items.map(({ severity, place, message }, index) => (
              <li key={index}>
                <span className={severity === 'error' ? 'tag tag-sample' : 'tag tag-plain'}>
                  {t(`problems.${severity}`)}
                </span>{' '}
                {message}{' '}
                <small className="muted">
                  <bdi>{place}</bdi>
                </small>
              </li>
            ))}
          </ul>
        </section>
      )}
      {records.total > 0 && (
        <section className="stack">
          <h2>{t('import.records')}</h2>
          <Excerpt {...records} />
          <ul className="upkeep-list">
            {records.items.map((record, index) => (
              <li key={index}>
                <RecordChanges record={record} />
              </li>
            ))}
          </ul>
        </section>
      )}
    </>
  );
}
