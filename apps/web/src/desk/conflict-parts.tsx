import { isText, showText } from '@metroon/language';
import { ORDER, type Conflict, type RecordKind, type Side } from '@metroon/model';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { fieldLabel } from './field-labels';
import { FieldValue } from './field-value';

/** Says where a conflict is. List items go by their names, because each side may number them differently. */
export function useConflictLabel(kind: RecordKind): (conflict: Conflict) => string {
  const { i18n } = useTranslation();
  const wordsOf = (name: unknown): string | undefined => {
    if (isText(name)) return showText(name, i18n.language).text;
    return typeof name === 'string' ? name : undefined;
  };
  return ({ path, itemNames = [] }) => fieldLabel(i18n, path, kind, itemNames.map(wordsOf));
}

/** What one side made of a field, a list item or the order of a list. */
export function ConflictSide({ conflict, side }: { conflict: Conflict; side: Side }): ReactElement {
  const { t } = useTranslation('desk');
  const { path, [side]: value } = conflict;
  if (value === undefined && typeof path.at(-1) === 'number') return <span>{t('changes.removed')}</span>;
  if (path.at(-1) !== ORDER || !Array.isArray(value)) return <FieldValue value={value} path={path} />;
  return (
    <ol className="value-order">
      {value.map((name: unknown, index) => (
        <li key={index}>
          <FieldValue value={name} path={path.slice(0, -1)} />
        </li>
      ))}
    </ol>
  );
}
