import type { DraftLine } from '@metroon/model';
import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { Link } from 'wouter';
import { Failure } from '../../desk/controls';
import { useApi, useSession } from '../../desk/use-api';
import { usePage } from '../../page/page-context';
import { Shown } from '../../page/shown';
import { deviceDrafts } from '../draft/device-drafts';
import { Whereabouts } from '../lists/whereabouts';
import { editorPath } from '../record-paths';

function pathOf({ kind, id, place }: DraftLine): string {
  if (id) return editorPath({ kind, id });
  const query = new URLSearchParams(place).toString();
  return `/new/${kind}${query && `?${query}`}`;
}

/** The person's unfinished work. Nothing is shown while there is none. */
export function MyDrafts(): ReactElement | null {
  const { t } = useTranslation('editor');
  const { data, error } = useApi('GET /desk/drafts');
  const { lang } = usePage();
  const accountId = useSession()?.account?.id;
  const [onDevice] = useState(() => deviceDrafts(accountId, lang));
  const onServer = data?.items ?? [];
  const paths = new Set(onServer.map(pathOf));
  const drafts = [...onServer, ...onDevice.filter((draft) => !paths.has(pathOf(draft)))];
  if (drafts.length === 0) return <Failure error={error} />;
  return (
    <section className="panel stack">
      <h2>{t('home.drafts')}</h2>
      <ul className="record-lines">
        {drafts.map((draft) => (
          <li key={pathOf(draft)}>
            <span>
              <Link href={pathOf(draft)}>
                {draft.name ? <Shown text={draft.name} /> : t('home.untitled')}
              </Link>{' '}
              {draft.place && (
                <span className="tag tag-plain">
                  {t(draft.place.parent ? 'tree.add' : `new.${draft.kind}`)}
                </span>
              )}
              {draft.isRemoved && <span className="tag tag-sample">{t('states.removed')}</span>}
              <Whereabouts trail={draft.trail} />
            </span>
          </li>
        ))}
      </ul>
      <Failure error={error} />
    </section>
  );
}
