import type { Editable, HistoryEntry, RecordAddress } from '@metroon/model';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { Changes } from '../../desk/changes';
import { Loaded } from '../../desk/controls';
import { useApi } from '../../desk/use-api';
import { Fold } from '../fields/fold';
import { NoRecord } from '../no-record';
import { useRecordAddress } from '../record-paths';
import { stateKey } from '../state-labels';
import { Trail } from '../tree/trail';
import { Provenance } from './provenance';
import { RestoreButton } from './restore-button';

const STATE_AFTER = { draft: 'draft', withdraw: 'draft', publish: 'published', remove: 'removed' };

/** The latest version has the record's own label, which also knows whether a level above hides it. */
function labelKey(
  { version, action, internal }: Pick<HistoryEntry, 'version' | 'action' | 'internal'>,
  stored: Editable,
): string {
  if (version === stored.version) return stateKey(stored);
  return `states.${internal && action === 'publish' ? 'internal' : STATE_AFTER[action]}`;
}

function Versions({ stored }: { stored: Editable }): ReactElement {
  const { t } = useTranslation('editor');
  const history = useApi('GET /desk/records/:kind/:id/history', { params: stored });
  return (
    <div className="stack">
      <Trail lines={[...stored.trail, stored]} />
      <h1>{t('history.title')}</h1>
      <Loaded query={history}>
        {({ items }) =>
          items.map(({ version, action, internal, changes, ...origin }) => (
            <section key={version} className="panel stack" aria-label={t('history.version', { version })}>
              <h2>
                {t('history.version', { version })}{' '}
                <span className="tag">{t(labelKey({ version, action, internal }, stored))}</span>
              </h2>
              <Provenance {...origin} />
              {changes.length > 0 && (
                <Fold title={t('history.changes')} startsOpen={version > 1}>
                  <Changes kind={stored.kind} changes={changes} />
                </Fold>
              )}
              {version !== stored.version && action !== 'remove' && (
                <RestoreButton line={stored} version={version} />
              )}
            </section>
          ))
        }
      </Loaded>
    </div>
  );
}

function History({ address }: { address: RecordAddress }): ReactElement {
  const query = useApi('GET /desk/records/:kind/:id', { params: address });
  return <Loaded query={query}>{(stored) => <Versions stored={stored} />}</Loaded>;
}

export function HistoryPage(): ReactElement {
  const address = useRecordAddress();
  return address ? <History address={address} /> : <NoRecord />;
}
