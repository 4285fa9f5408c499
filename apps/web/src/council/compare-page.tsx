import type { Editable } from '@metroon/model';
import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { useLocation, useParams } from 'wouter';
import { callApi } from '../desk/call-api';
import { Failure, Loaded } from '../desk/controls';
import { useApi, useChange } from '../desk/use-api';
import { Shown } from '../page/shown';
import { SideBySide } from './side-by-side';

const seen = ({ id, version }: Editable): object => ({ id, version });
const weight = ({ record }: Editable): number => JSON.stringify(record).length;

function MergeForm({ pair }: { pair: [Editable, Editable] }): ReactElement {
  const { t } = useTranslation('council');
  const [, navigate] = useLocation();
  const [first, second] = pair;
  const { kind } = first;
  const [keptId, setKeptId] = useState(weight(first) >= weight(second) ? first.id : second.id);
  const [kept, merged] = keptId === first.id ? pair : [second, first];
  const decide = useChange(async (isDuplicate: boolean) => {
    if (isDuplicate) await callApi('POST', '/desk/merges', { kind, kept: seen(kept), merged: seen(merged) });
    else await callApi('POST', '/desk/distinct-pairs', { kind, ids: [first.id, second.id] });
    navigate(`/duplicates?kind=${kind}${isDuplicate ? '&merged' : ''}`, { replace: true });
  });
  return (
    <>
      <fieldset className="merge-choice">
        <legend>{t('merge.keep')}</legend>
        {pair.map(({ id, name, identifier }) => (
          <label key={id} className="panel">
            <input type="radio" name="kept" checked={id === keptId} onChange={() => setKeptId(id)} />{' '}
            <Shown text={name} /> <bdi className="muted">{identifier}</bdi>
          </label>
        ))}
      </fieldset>
      <SideBySide pair={pair} />
      <Failure error={decide.error} />
      <p className="actions">
        <button
          type="button"
          className="button primary"
          disabled={decide.isPending}
          onClick={() => decide.mutate(true)}
        >
          {t('merge.submit')}
        </button>
        <button
          type="button"
          className="button"
          disabled={decide.isPending}
          onClick={() => decide.mutate(false)}
        >
          {t('duplicates.distinct')}
        </button>
      </p>
    </>
  );
}

export function ComparePage(): ReactElement {
  const { t } = useTranslation('council');
  const { kind, first, second } = useParams<Record<'kind' | 'first' | 'second', string>>();
  const one = useApi<Editable>(`/desk/records/${kind}/${first}`);
  const other = useApi<Editable>(`/desk/records/${kind}/${second}`);
  return (
    <div className="stack">
      <h1>{t('merge.title')}</h1>
      <p>{t('merge.help')}</p>
      <Loaded query={one}>
        {(a) => <Loaded query={other}>{(b) => <MergeForm pair={[a, b]} />}</Loaded>}
      </Loaded>
    </div>
  );
}
