import { fieldChanges, type Editable } from '@metroon/model';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { Link } from 'wouter';
import { callApi } from '../../desk/call-api';
import { Changes } from '../../desk/changes';
import { Failure } from '../../desk/controls';
import { dependantLines } from '../../desk/dependant-lines';
import { EntryConfirmation } from '../../desk/entry-confirmation';
import { useChange } from '../../desk/use-api';
import { Shown } from '../../page/shown';
import { editorPath } from '../record-paths';
import { isHidden, stateKey } from '../state-labels';
import { RestoreButton } from '../history/restore-button';
import { Trail } from '../tree/trail';
import { Fold } from '../fields/fold';

export function RecordHeader({ stored }: { stored: Editable }): ReactElement {
  const { t } = useTranslation('editor');
  const { kind, id, version, name, state, visibility, submission, waiting } = stored;
  const remove = useChange(async () => {
    const affected =
      kind === 'institution'
        ? dependantLines(await callApi('GET /desk/institutions/:id/dependants', { params: { id } }), t)
        : [];
    if (confirm([t('form.confirmRemove', { name: name.text }), ...affected].join('\n\n')))
      await callApi('DELETE /desk/records/:kind/:id', { params: { kind, id }, query: { version } });
  });
  const isRemoved = state === 'removed';
  return (
    <>
      <Trail lines={stored.trail} />
      <h1>
        <Shown text={name} />
      </h1>
      <div className="actions record-links">
        <span className={visibility === 'public' ? 'tag' : 'tag tag-sample'}>{t(stateKey(stored))}</span>
        {stored.harvestedFrom && (
          <span className="tag">{t('web:record.harvestedFrom', { source: stored.harvestedFrom })}</span>
        )}
        {visibility === 'public' && <a href={stored.url}>{t('form.publicPage')}</a>}
        <Link href={`${editorPath(stored)}/history`}>{t('history.title')}</Link>
        {kind === 'institution' && !isRemoved && <Link href={`/hours/${id}`}>{t('home.hours')}</Link>}
        {isRemoved && <RestoreButton line={stored} version={version} />}
        {!isRemoved && (kind !== 'institution' || stored.oversees) && (
          <button type="button" className="button" onClick={() => remove.mutate()}>
            {t('form.remove')}
          </button>
        )}
      </div>
      {isHidden(visibility) && <p className="muted">{t(`whyHidden.${visibility}`)}</p>}
      <Failure error={remove.error} />
      {kind === 'institution' && (state === 'published' || state === 'changed') && (
        <EntryConfirmation stored={stored as Editable<'institution'>} />
      )}
      {(waiting ?? submission?.state === 'open') && (
        <p className="outdated">
          {t('form.waiting')} {waiting && t('form.included')}
        </p>
      )}
      {waiting && (
        <Fold title={t('history.changes')}>
          <Changes kind={kind} changes={fieldChanges(stored.record, waiting.record)} />
        </Fold>
      )}
      {submission?.state === 'returned' && (
        <p className="failure">
          {t('form.returned')} <q dir="auto">{submission.comment}</q>
        </p>
      )}
    </>
  );
}
