import { HARVEST_OUTCOMES, type HarvestRunView } from '@metroon/model';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { Joined } from '../page/shown';
import { momentOf } from './moment';

const TAGS = { running: 'tag tag-plain', done: 'tag', failed: 'tag tag-sample', stopped: 'tag tag-plain' };

export function RunSummary({ run }: { run: HarvestRunView }): ReactElement {
  const { t, i18n } = useTranslation('harvest');
  const { state, startedAt, counts, reason, waitingUntil } = run;
  const tallies = HARVEST_OUTCOMES.filter((outcome) => counts[outcome] > 0).map((outcome) =>
    t('runs.count', {
      label: outcome === 'held' ? t('outcomes.held') : t(`upkeep:outcomes.${outcome}`),
      number: counts[outcome],
    }),
  );
  const isEmpty = state === 'done' && tallies.length === 0;
  return (
    <>
      <p>
        <span className={TAGS[state]}>{t(`states.${state}`)}</span>{' '}
        <Joined
          parts={[<bdi>{momentOf(startedAt, i18n.language)}</bdi>, ...tallies, isEmpty && t('runs.nothing')]}
        />
      </p>
      {reason && (
        <p className="failure">
          {reason} {waitingUntil && t('runs.retry', { time: momentOf(waitingUntil, i18n.language) })}
        </p>
      )}
    </>
  );
}

export function RunProblems({ problems: { total, items } }: Pick<HarvestRunView, 'problems'>): ReactElement {
  const { t } = useTranslation('upkeep');
  return (
    <details className="upkeep-options">
      <summary>{t('harvest:runs.count', { label: t('problems.title'), number: total })}</summary>
      {items.length < total && <p className="muted">{t('import.excerpt', { shown: items.length, total })}</p>}
      <ul className="upkeep-list">
        {items.map((problem, index) => (
          <li key={index}>
            {problem.name && (
              <div>
                <strong>
                  <bdi>{problem.name}</bdi>
                </strong>
              </div>
            )}
            <small className="muted">
              <bdi>{problem.place}</bdi>
            </small>
            <div>
              {problem.severity === 'error' && (
                <strong className="tag tag-sample">{t('problems.error')}</strong>
              )}{' '}
              {problem.message}
            </div>
          </li>
        ))}
      </ul>
    </details>
  );
}
