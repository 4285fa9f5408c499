import { sameValue, type ImportSettings, type UploadView } from '@metroon/model';
import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { Link, useParams } from 'wouter';
import { callApi } from '../desk/call-api';
import { Failure, Loaded } from '../desk/controls';
import { useApi, useChange } from '../desk/use-api';
import { ColumnMapping } from './column-mapping';
import { ImportDefaults } from './import-defaults';
import { ImportOptions } from './import-options';
import { ImportCounts, ImportDetails } from './import-report';
import { RememberedMappingNotice } from './remembered-mapping';

const POLL_MS = 700;
const STEPS = { preview: 'POST /desk/uploads/:id/preview', run: 'POST /desk/uploads/:id/run' } as const;

const isBusy = (upload: UploadView | undefined): boolean =>
  upload?.state === 'previewing' || upload?.state === 'importing';

function Progress({ progress }: Pick<UploadView, 'progress'>): ReactElement {
  const { t } = useTranslation('upkeep');
  return (
    <label className="field" role="status">
      <span>
        {t('import.working')} {progress && <bdi className="muted">{progress.file}</bdi>}
      </span>
      <progress max={progress?.total} value={progress?.done || undefined} />
    </label>
  );
}

function Upload({ upload }: { upload: UploadView }): ReactElement {
  const { t } = useTranslation('upkeep');
  const { id, name, state, report } = upload;
  const [edited, setEdited] = useState<ImportSettings>(upload.settings);
  // The server adds remembered columns during the first preview, after this page has opened.
  const settings = { ...edited, columns: edited.columns ?? upload.settings.columns };
  const start = useChange((step: keyof typeof STEPS) =>
    callApi(STEPS[step], { params: { id }, body: settings }),
  );
  const isWorking = start.isPending || isBusy(upload);
  const isPreviewed = state === 'previewed' && sameValue(settings, upload.settings);
  const change = (part: ImportSettings): void => setEdited({ ...settings, ...part });
  return (
    <div className="stack upkeep">
      <h1>
        <bdi>{name}</bdi>
      </h1>
      {state !== 'imported' && (
        <fieldset className="stack" disabled={isWorking}>
          <ImportDefaults settings={settings} onChange={change} />
          <ImportOptions settings={settings} onChange={change} />
          {report?.remembered && settings.columns?.length !== 0 && (
            <RememberedMappingNotice mapping={report.remembered} onDiscard={() => change({ columns: [] })} />
          )}
          {report && report.columns.length > 0 && (
            <ColumnMapping
              columns={report.columns}
              fields={upload.fields}
              chosen={settings.columns ?? []}
              onChange={(columns) => change({ columns })}
            />
          )}
        </fieldset>
      )}
      <section className="panel stack">
        {state === 'imported' ? (
          <p className="success" role="status">
            {t('import.done')}
          </p>
        ) : (
          <h2>{t('import.preview')}</h2>
        )}
        {isWorking && <Progress progress={upload.progress} />}
        {state === 'failed' && (
          <p className="failure" role="alert">
            {t('import.failed')}
          </p>
        )}
        {report && !isWorking && <ImportCounts counts={report.counts} />}
        {state === 'previewed' && !isWorking && (
          <p className="muted">{t(isPreviewed ? 'import.nothingStored' : 'import.stale')}</p>
        )}
        <Failure error={start.error} />
        <div className="actions">
          {state !== 'imported' && (
            <button
              className="button primary"
              disabled={isWorking || (isPreviewed && report?.records.total === 0)}
              onClick={() => start.mutate(isPreviewed ? 'run' : 'preview')}
            >
              {t(isPreviewed || state === 'importing' ? 'import.run' : 'import.refresh')}
            </button>
          )}
          <Link className="button" href="/import">
            {t('import.back')}
          </Link>
        </div>
      </section>
      {report && !isWorking && <ImportDetails id={id} report={report} />}
    </div>
  );
}

export function UploadPage(): ReactElement {
  const params = useParams<{ id: string }>();
  const upload = useApi(
    'GET /desk/uploads/:id',
    { params },
    { refetchInterval: ({ state }) => isBusy(state.data) && POLL_MS },
  );
  return <Loaded query={upload}>{(view) => <Upload upload={view} />}</Loaded>;
}
