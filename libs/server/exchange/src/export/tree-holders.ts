import { statedHolderId } from '@metroon/store';
import type { UnitInTree } from './published-records';

/**
 * Chooses the holder to name for each unit of one exported tree. A presumed holder is left out, unless a level above
 * names a holder: other systems would then take the unit to be held there.
 */
export class TreeHolders {
  private readonly namedByDepth: (string | undefined)[] = [];

  /** Call it for every unit, each before its children. */
  idFor(unit: UnitInTree): string | undefined {
    const isNamedAbove = this.namedByDepth[unit.depth - 1] !== undefined;
    const id = isNamedAbove ? (unit.holderId ?? undefined) : statedHolderId(unit);
    this.namedByDepth[unit.depth] = id;
    return id;
  }
}
