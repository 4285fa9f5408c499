import type { Conflict, RecordKind, Side } from '@metroon/model';
import { useEffect, useRef, useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { ConflictSide, useConflictLabel } from '../../desk/conflict-parts';
import type { Editing } from './use-editing';

const SIDES: Side[] = ['mine', 'theirs'];
const LABELS = {
  people: {
    title: 'conflict.title',
    help: 'conflict.help',
    mine: 'conflict.mine',
    theirs: 'conflict.theirs',
  },
  drafts: {
    title: 'twoDrafts.title',
    help: 'twoDrafts.help',
    mine: 'twoDrafts.here',
    theirs: 'twoDrafts.other',
  },
  returned: {
    title: 'twoDrafts.title',
    help: 'twoDrafts.help',
    mine: 'twoDrafts.returned',
    theirs: 'twoDrafts.other',
  },
};

/** Neither side is chosen beforehand, so that nobody's work is lost to a default. */
export function ConflictView({
  kind,
  conflicts,
  conflictOf,
  onSettle,
}: {
  kind: RecordKind;
  conflicts: Conflict[];
  conflictOf: Editing['conflictOf'];
  onSettle: (choose: (conflict: Conflict) => Side) => void;
}): ReactElement {
  const { t } = useTranslation('editor');
  const labels = LABELS[conflictOf];
  const labelOf = useConflictLabel(kind);
  const [choices, setChoices] = useState<Record<string, Side>>({});
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => heading.current?.focus(), []);
  return (
    <form
      className="stack"
      onSubmit={(event) => {
        event.preventDefault();
        onSettle(({ path }) => choices[path.join()] ?? 'mine');
      }}
    >
      <h2 ref={heading} tabIndex={-1}>
        {t(labels.title)}
      </h2>
      <p>{t(labels.help)}</p>
      {conflicts.map((conflict) => {
        const name = conflict.path.join();
        return (
          <fieldset key={name} className="element conflict">
            <legend>{labelOf(conflict)}</legend>
            <div className="text-field">
              {SIDES.map((side) => (
                <label key={side} className="panel">
                  <span className="check-field">
                    <input
                      type="radio"
                      name={name}
                      required
                      checked={choices[name] === side}
                      onChange={() => setChoices({ ...choices, [name]: side })}
                    />
                    <strong>{t(labels[side])}</strong>
                  </span>
                  <ConflictSide conflict={conflict} side={side} />
                </label>
              ))}
            </div>
          </fieldset>
        );
      })}
      <div className="actions">
        <button className="button primary">{t('conflict.settle')}</button>
      </div>
    </form>
  );
}
