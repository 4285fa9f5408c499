import type { FieldChange, RecordKind } from '@metroon/model';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { languageAttributes } from '../page/shown';
import { useFieldLabel } from './field-labels';
import { FieldValue } from './field-value';
import { isSchedule, ScheduleValue } from './schedule-value';
import { wordChanges } from './word-changes';

export { FieldValue, useFieldLabel };

const SIDES = ['before', 'after'] as const;

/**
 * Leaves out what means nothing to a reader: the signs by which imports look for a holder, and the copy of a unit's
 * identifier that is stored with a kept reference.
 */
const isWorthShowing = ({ path }: FieldChange): boolean =>
  !path.includes('holderSigns') && path.join('.') !== 'keptReference.identifier';

function Sides({ change }: { change: FieldChange }): ReactElement {
  const { t } = useTranslation('desk');
  const { path, before, after } = change;
  const areStrings = typeof before === 'string' && typeof after === 'string';
  const schedules = areStrings && isSchedule(path) ? { before, after } : undefined;
  const words =
    areStrings && !schedules && /\s/.test(before + after) ? wordChanges(before, after) : undefined;
  const language = path.at(-2) === 'texts' && languageAttributes({ lang: String(path.at(-1)), text: '' });
  const sides = SIDES.filter((side) => change[side] !== undefined);
  return (
    <>
      {sides.map((side) => {
        const Mark = side === 'before' ? 'del' : 'ins';
        const alone = side === 'before' ? 'removed' : 'added';
        return (
          <dd key={side} className={`change-${side}`}>
            <span className="change-side">{t(`changes.${sides.length > 1 ? side : alone}`)}</span>
            {schedules ? (
              <ScheduleValue
                path={path}
                value={schedules[side]}
                beside={schedules[side === 'before' ? 'after' : 'before']}
                mark={Mark}
              />
            ) : words ? (
              <bdi {...language}>
                {words[side].map(({ text, changed }, index) =>
                  changed ? <Mark key={index}>{text}</Mark> : text,
                )}
              </bdi>
            ) : (
              <span>
                <FieldValue value={change[side]} path={path} />
              </span>
            )}
          </dd>
        );
      })}
    </>
  );
}

/** What changed in a record, field by field and language by language. */
export function Changes({ kind, changes }: { kind: RecordKind; changes: FieldChange[] }): ReactElement {
  const { t } = useTranslation('desk');
  const label = useFieldLabel(kind);
  const shown = changes.filter(isWorthShowing);
  if (shown.length === 0) return <p className="muted">{t('changes.none')}</p>;
  return (
    <dl className="changes">
      {shown.map((change, index) => (
        <div key={index}>
          <dt>{label(change.path)}</dt>
          <Sides change={change} />
        </div>
      ))}
    </dl>
  );
}
