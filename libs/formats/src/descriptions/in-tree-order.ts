import type { FindingAid, UnitEntry } from '../reading';

export interface UnitNode extends UnitEntry {
  children?: UnitNode[];
}

/** Takes a tree apart into a list, each parent before its children. It does not recurse, so a tree may have any depth. */
export function inTreeOrder(top: UnitNode): FindingAid['units'] {
  const units: UnitEntry[] = [];
  const waiting = [top];
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    const index = units.push(next) - 1;
    for (const child of next.children?.reverse() ?? []) {
      child.parent = index;
      waiting.push(child);
    }
    next.children = undefined;
  }
  return units as FindingAid['units'];
}
