import { routeUrl } from '@metroon/model';
import { useQueryClient } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { KeptDraft } from './draft-keeper';

export function DraftStatus({ kept }: { kept: KeptDraft }): ReactElement {
  const { t } = useTranslation('editor');
  const queries = useQueryClient();
  if (!kept.isSignedOut) return <span className="muted">{kept.draft && t(`draft.${kept.keptOn}`)}</span>;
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
