import { sameValue } from '@metroon/model';
import { useState } from 'react';

/**
 * What a form shows for a stored value, which may say more than the value can, such as half a time.
 * `keep` takes the copy and the value that now stands for it. Any other value is read afresh.
 */
export function useWorkingCopy<Value, Copy>(
  value: Value,
  read: (value: Value) => Copy,
): [copy: Copy, keep: (copy: Copy, value: Value) => void] {
  const [kept, setKept] = useState<{ copy: Copy; value: Value }>();
  const isCurrent = kept !== undefined && sameValue(kept.value, value);
  return [isCurrent ? kept.copy : read(value), (copy, next) => setKept({ copy, value: next })];
}
