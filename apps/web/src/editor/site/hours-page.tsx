import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { Link, useParams } from 'wouter';
import { Loaded } from '../../desk/controls';
import { EntryConfirmation } from '../../desk/entry-confirmation';
import { useApi, useSession } from '../../desk/use-api';
import { Shown } from '../../page/shown';
import { HoursForm } from './hours-form';

/** The short way to change a few days' hours or announce a closure, made for a phone. */
export function HoursPage(): ReactElement {
  const { t } = useTranslation('siteEditor');
  const { id } = useParams<{ id: string }>();
  const account = useSession()?.account;
  const query = useApi('GET /desk/records/institution/:id', { params: { id } });
  return (
    <div className="hours-page stack">
      <h1>{t('page.title')}</h1>
      <Loaded query={query}>
        {(editable) => (
          <>
            <p>
              <Shown text={editable.name} /> ·{' '}
              <Link href={`/records/institution/${editable.id}`}>{t('page.whole')}</Link>
            </p>
            {/* Only for a published record: saving here would also publish other changes that this page does not show. */}
            {editable.state === 'published' ? (
              <>
                {account && <HoursForm key={account.id} editable={editable} accountId={account.id} />}
                <EntryConfirmation stored={editable} />
              </>
            ) : (
              <p className="failure">
                {editable.state === 'removed'
                  ? t('editor:home.removed', { name: editable.name.text })
                  : t('page.notPublic')}
              </p>
            )}
          </>
        )}
      </Loaded>
    </div>
  );
}
