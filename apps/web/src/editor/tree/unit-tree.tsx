import type { Editable, RecordLine, SaveResult } from '@metroon/model';
import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { Link } from 'wouter';
import { callApi } from '../../desk/call-api';
import { Failure } from '../../desk/controls';
import { useChange } from '../../desk/use-api';
import { RecordSearch } from '../fields/record-search';
import { Fold } from '../fields/fold';
import { RecordList } from '../lists/record-list';
import { outcomeKey } from '../state-labels';
import { moveUnit, reorderUnit } from './move-unit';

const STEPS = [
  { key: 'tree.up', sign: '↑', by: -1 },
  { key: 'tree.down', sign: '↓', by: 1 },
];

/** One level of the tree. These changes are saved at once, apart from the unit's own draft. */
export function UnitTree({ unit }: { unit: Editable<'description'> }): ReactElement {
  const { t } = useTranslation('editor');
  const [moving, setMoving] = useState<string>();
  const change = useChange((work: () => Promise<SaveResult>) => work());
  const run = (work: () => Promise<SaveResult>): void => {
    if (!change.isPending) change.mutate(work, { onSuccess: () => setMoving(undefined) });
  };

  const controls = ({ id, name, version }: RecordLine, rank: number, total: number): ReactElement => (
    <>
      <div className="actions">
        {STEPS.map(({ key, sign, by }) => {
          const isPossible = rank + by >= 0 && rank + by < total;
          return (
            <button
              key={key}
              type="button"
              className="button"
              aria-label={`${t(key)}: ${name.text}`}
              aria-disabled={!isPossible || change.isPending}
              onClick={() => isPossible && run(() => reorderUnit(unit.id, id, rank, rank + by))}
            >
              {sign}
            </button>
          );
        })}
        <button
          type="button"
          className="button"
          aria-label={`${t('tree.move')}: ${name.text}`}
          aria-expanded={moving === id}
          onClick={() => setMoving(moving === id ? undefined : id)}
        >
          {t('tree.move')}
        </button>
        <button
          type="button"
          className="button"
          aria-label={`${t('form.remove')}: ${name.text}`}
          onClick={() =>
            confirm(t('form.confirmRemove', { name: name.text })) &&
            run(() =>
              callApi('DELETE /desk/records/:kind/:id', {
                params: { kind: 'description', id },
                query: { version },
              }),
            )
          }
        >
          {t('form.remove')}
        </button>
      </div>
      {moving === id && (
        <div className="panel stack">
          <RecordSearch
            label={t('tree.under')}
            find={(query) =>
              callApi('GET /desk/records/:kind', {
                params: { kind: 'description' },
                query: { ...query, fonds: unit.record.rootId },
              })
            }
            except={id}
            onPick={(parent) => run(() => moveUnit(id, { parentId: parent.id }))}
          />
          <form
            className="actions rank"
            onSubmit={(event) => {
              event.preventDefault();
              const to = Number(new FormData(event.currentTarget).get('rank')) - 1;
              if (to !== rank) run(() => reorderUnit(unit.id, id, rank, to));
            }}
          >
            <label className="check-field">
              {t('tree.rank')}
              <input type="number" name="rank" required min={1} max={total} defaultValue={rank + 1} />
            </label>
            <button className="button">{t('tree.move')}</button>
          </form>
        </div>
      )}
    </>
  );

  return (
    <Fold title={<h2>{t('tree.title')}</h2>} startsOpen={Boolean(unit.childCount)}>
      <RecordList kind="description" filter={{ parent: unit.id }}>
        {controls}
      </RecordList>
      <Failure error={change.error} />
      <div className="actions record-links">
        <Link className="button" href={`/new/description?parent=${unit.id}`}>
          + {t('tree.add')}
        </Link>
        <span role="status">{change.data && t(outcomeKey(change.data))}</span>
      </div>
    </Fold>
  );
}
