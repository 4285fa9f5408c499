import { MERGEABLE_KINDS, type Editable, type MergeableKind } from '@metroon/model';
import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { useLocation, useParams } from 'wouter';
import { callApi } from '../desk/call-api';
import { Failure, Loaded } from '../desk/controls';
import { useApi, useChange } from '../desk/use-api';
import { Shown } from '../page/shown';
import { SideBySide } from './side-by-side';

const versionOf = ({ id, version }: Editable): Pick<Editable, 'id' | 'version'> => ({ id, version });
const sizeOf = ({ record }: Editable): number => JSON.stringify(record).length;

function MergeForm({ kind, pair }: { kind: MergeableKind; pair: [Editable, Editable] }): ReactElement {
  const { t } = useTranslation('council');
  const [, navigate] = useLocation();
  const [first, second] = pair;
  const [keptId, setKeptId] = useState(sizeOf(first) >= sizeOf(second) ? first.id : second.id);
  const kept = keptId === first.id ? first : second;
  const merged = kept === first ? second : first;
  const decide = useChange(async (isDuplicate: boolean) => {
    if (isDuplicate)
      await callApi('POST /desk/merges', {
        body: { kind, kept: versionOf(kept), merged: versionOf(merged) },
      });
    else await callApi('POST /desk/distinct-pairs', { body: { kind, ids: [first.id, second.id] } });
    navigate(`/duplicates?kind=${kind}&${isDuplicate ? 'merged' : 'distinct'}`, { replace: true });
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

function Comparison({
  kind,
  first,
  second,
}: {
  kind: MergeableKind;
  first: string;
  second: string;
}): ReactElement {
  const { t } = useTranslation('council');
  const one = useApi('GET /desk/records/:kind/:id', { params: { kind, id: first } });
  const other = useApi('GET /desk/records/:kind/:id', { params: { kind, id: second } });
  return (
    <div className="stack">
      <h1>{t('merge.title')}</h1>
      <p>{t('merge.help')}</p>
      <Loaded query={one}>
        {(a) => <Loaded query={other}>{(b) => <MergeForm kind={kind} pair={[a, b]} />}</Loaded>}
      </Loaded>
    </div>
  );
}

export function ComparePage(): ReactElement {
  const { t } = useTranslation('desk');
  const params = useParams<Record<'kind' | 'first' | 'second', string>>();
  const kind = MERGEABLE_KINDS.find((one) => one === params.kind);
  return kind ? (
    <Comparison kind={kind} first={params.first} second={params.second} />
  ) : (
    <h1>{t('common.noPage')}</h1>
  );
}
