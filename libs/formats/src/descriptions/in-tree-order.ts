import type { FindingAid, UnitEntry } from '../reading';

export interface UnitNode extends Omit<UnitEntry, 'parent'> {
  children: UnitNode[];
}

/** Each parent before its children. It does not recurse, so a tree may have any depth. */
export function inTreeOrder(top: UnitNode): FindingAid['units'] {
  const units: UnitEntry[] = [];
  const waiting: [UnitNode, number | undefined][] = [[top, undefined]];
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    const [{ children, ...unit }, parent] = next;
    const index = units.push({ ...unit, parent }) - 1;
    for (const child of children.toReversed()) waiting.push([child, index]);
  }
  return units as FindingAid['units'];
}
