import { sameValue, type Description } from '@metroon/model';
import type { Unit } from '../descriptions/description.repository';
import type { Revision } from '../records/record.repository';
import { outlineOf, publicUnits, type PublicUnit, type SiblingCounts } from './public-tree';

/** A published unit, with the whole record of the version that is shown. */
export type ShownUnit = Unit & SiblingCounts;

/**
 * Places published revisions without reading their whole trees. `shownUnits` are their units as shown now, and those above.
 * Undefined if any of them changes the shape of its tree, or what its children inherit.
 */
export function placeInPlace(
  revisions: Revision<Description>[],
  shownUnits: ShownUnit[],
): PublicUnit[] | undefined {
  const shown = new Map(shownUnits.map((unit) => [unit.id, unit]));
  const keepsItsPlace = ({ id, action, record }: Revision<Description>): boolean => {
    const before = shown.get(id)?.record;
    if (before?.rootId !== record.rootId) return false;
    return (
      action === 'draft' ||
      (action === 'publish' && before.parentId === record.parentId && before.position === record.position)
    );
  };
  if (!revisions.every(keepsItsPlace)) return undefined;

  const revised = new Map(revisions.filter(({ action }) => action === 'publish').map((one) => [one.id, one]));
  const place = (units: Unit[]): Map<string, PublicUnit> =>
    new Map(publicUnits(units.map(outlineOf), shown).map((unit) => [unit.id, unit]));
  const before = place(shownUnits);
  const after = place(shownUnits.map((unit) => revised.get(unit.id) ?? unit));
  const placed = [...revised.keys()].flatMap((id) => after.get(id) ?? []);
  const isLocal = ({ id, placement, inherited }: PublicUnit): boolean =>
    placement.child_count === 0 || sameValue(inherited, before.get(id)?.inherited);
  return placed.length === revised.size && placed.every(isLocal) ? placed : undefined;
}
