import type { RecordLine, RestoreExtra, RestorePreview, SaveResult } from '@metroon/model';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { callApi, type ApiError } from '../../desk/call-api';
import { Changes } from '../../desk/changes';
import { Failure, Loaded } from '../../desk/controls';
import { ExposureWarning } from '../../desk/exposure-warning';
import { QuestionDialog } from '../../desk/question-dialog';
import { useChange } from '../../desk/use-api';
import { Shown } from '../../page/shown';
import { CheckField } from '../fields/plain-fields';

const STALE = 412;

function confirmationKey(preview: RestorePreview | undefined): string {
  if (preview?.needsReview) return 'form.submit';
  return preview?.exposure ? 'restore.confirmPublic' : 'restore.confirm';
}

/** Shows what a restore will do, and does exactly that. */
export function RestoreDialog({
  line,
  version,
  onClose,
}: {
  line: RecordLine;
  version: number;
  onClose: (result?: SaveResult) => void;
}): ReactElement {
  const { t } = useTranslation('editor');
  const { kind, id } = line;
  const [seenVersion] = useState(line.version);
  const [also, setAlso] = useState<RestoreExtra[]>([]);
  const query = useQuery<RestorePreview, ApiError>({
    queryKey: ['restore-preview', id, version, also],
    queryFn: () =>
      callApi('POST /desk/records/:kind/:id/restore-preview', { params: line, body: { version, also } }),
    placeholderData: keepPreviousData,
    networkMode: 'always',
    refetchOnWindowFocus: false,
    gcTime: 0,
    retry: false,
  });
  const restore = useChange(async ({ currentVersion, digest }: RestorePreview) => {
    const body = { version, also, currentVersion, previewDigest: digest };
    onClose(await callApi('POST /desk/records/:kind/:id/restore', { params: line, body }));
  });
  const preview = query.isFetching || query.isError ? undefined : query.data;
  const isStale = restore.error?.status === STALE;
  const confirm = (shown: RestorePreview): void =>
    restore.mutate(shown, {
      onError: ({ status }) => {
        if (status === STALE) void query.refetch();
      },
    });

  return (
    <QuestionDialog
      title={
        <>
          <Shown text={line.name} /> · {t('history.version', { version })}
        </>
      }
      onClose={() => onClose()}
      answers={
        <button
          type="button"
          className="button primary"
          disabled={!preview || restore.isPending}
          onClick={() => preview && confirm(preview)}
        >
          {t(confirmationKey(query.data))}
        </button>
      }
    >
      <Loaded query={query}>
        {({ currentVersion, exposure, staysDraft, offers, changes }) => (
          <>
            {(isStale || currentVersion !== seenVersion) && (
              <p className="failure" role="alert">
                {t('restore.changedSince')}
              </p>
            )}
            {exposure ? (
              <ExposureWarning exposure={exposure} />
            ) : (
              <p>{t(staysDraft ? 'restore.staysDraft' : 'restore.nothingHidden')}</p>
            )}
            {[...new Set([...offers, ...also])].map((extra) => (
              <CheckField
                key={extra}
                label={t(`restore.also.${extra}`)}
                value={also.includes(extra)}
                onChange={(on) => setAlso(on ? [...also, extra] : also.filter((one) => one !== extra))}
              />
            ))}
            {(changes.length > 0 || line.state !== 'removed') && (
              <>
                <h3>{t('restore.changes')}</h3>
                <Changes kind={kind} changes={changes} />
              </>
            )}
          </>
        )}
      </Loaded>
      <Failure error={isStale ? query.error : restore.error} />
    </QuestionDialog>
  );
}
