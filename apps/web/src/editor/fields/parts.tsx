import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { Control, ControlProps } from './control';
import { Within } from './fault-context';

/** One field of a group: its key, its control and the key of its label. Without a label it takes the group's. */
export type Part<Group> = {
  [Key in keyof Group]-?: readonly [key: Key, control: Control<NonNullable<Group[Key]>>, label?: string];
}[keyof Group];

export function Parts<Group extends object>({
  parts,
  label,
  value,
  onChange,
}: Omit<ControlProps<Group>, 'onChange'> & {
  parts: Part<Group>[];
  onChange: (value: Group) => void;
}): ReactElement {
  const { t } = useTranslation();
  return (
    <div className="parts">
      {(parts as unknown as [keyof Group & string, Control<unknown>, string?][]).map(([key, Input, own]) => (
        <Within key={key} path={[key]}>
          <Input
            label={own ? t(own) : label}
            bare={!own}
            value={value?.[key]}
            onChange={(changed) => onChange({ ...value, [key]: changed } as Group)}
          />
        </Within>
      ))}
    </div>
  );
}

export function groupOf<Group extends object>(parts: Part<Group>[]): Control<Group> {
  return function GroupField(props) {
    return <Parts {...props} parts={parts} />;
  };
}
