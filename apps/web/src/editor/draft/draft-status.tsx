import { routeUrl } from '@metroon/model';
import { useQueryClient } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { DraftStore } from './use-draft';

export function DraftStatus({ store }: { store: DraftStore }): ReactElement {
  const { t } = useTranslation('editor');
  const queries = useQueryClient();
  if (!store.isSignedOut) return <span className="muted">{store.draft && t(`draft.${store.keptOn}`)}</span>;
  return (
    <span className="outdated" role="alert">
      {t('draft.signedOut')}
      <button
        type="button"
        className="button"
        onClick={() => void queries.invalidateQueries({ queryKey: [routeUrl('GET /session')] })}
      >
        {t('desk:signIn.title')}
      </button>
    </span>
  );
}
