import type { ComponentType, ReactElement } from 'react';

export interface ControlProps<Value> {
  label: string;
  /** A heading nearby already shows the label. */
  bare?: boolean;
  value: Value | undefined;
  onChange: (value: Value | undefined) => void;
}

export type Control<Value> = ComponentType<ControlProps<Value>>;

export function Caption({ label, bare }: { label: string; bare?: boolean }): ReactElement {
  return <span className={bare ? 'visually-hidden' : undefined}>{label}</span>;
}
