import { LIMITS } from '@metroon/model';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { useLocation } from 'wouter';
import { ApiError, callApi } from '../desk/call-api';
import { Failure, InputField } from '../desk/controls';
import { useChange } from '../desk/use-api';
import { PastImports } from './past-imports';

export function ImportPage(): ReactElement {
  const { t } = useTranslation('upkeep');
  const [, navigate] = useLocation();
  const limit = { megabytes: LIMITS.uploadMegabytes };
  const upload = useChange(async (file: File) => {
    if (file.size > LIMITS.uploadMegabytes * 2 ** 20) throw new ApiError(413, t('errors.tooLarge', limit));
    const { id } = await callApi('POST /desk/uploads', { query: { name: file.name }, body: file });
    await callApi('POST /desk/uploads/:id/preview', { params: { id }, body: {} });
    navigate(`/import/${id}`);
  });
  return (
    <div className="stack upkeep">
      <h1>{t('import.title')}</h1>
      <div className="panel stack">
        <InputField
          type="file"
          label={t('import.file')}
          help={t('import.fileHelp', limit)}
          disabled={upload.isPending}
          onChange={({ target }) => target.files?.[0] && upload.mutate(target.files[0])}
        />
        {upload.isPending && <p role="status">{t('import.working')}</p>}
        <Failure error={upload.error} />
      </div>
      <PastImports />
    </div>
  );
}
