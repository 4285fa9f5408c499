import type { DraftLine } from '@metroon/model';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { Link } from 'wouter';
import { Failure } from '../../desk/controls';
import { useApi } from '../../desk/use-api';
import { Shown } from '../../page/shown';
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
  if (!data?.items.length) return <Failure error={error} />;
  return (
    <section className="panel stack">
      <h2>{t('home.drafts')}</h2>
      <ul className="record-lines">
        {data.items.map((draft) => (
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
    </section>
  );
}
