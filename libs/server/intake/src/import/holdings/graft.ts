import type { FindingAid, UnitEntry } from '@metroon/formats';
import { emptyDescription } from '@metroon/model';
import { matchKey } from '@metroon/platform';
import type { DescriptionRepository, KeySet, StoredUnit } from '@metroon/store';
import type { FileContext } from '../import-options';
import type { TreePlan } from './plan-tree';

const rowKey = (source: string, legacyId: string): string => matchKey('unit', source, legacyId);

/** The top level's id already has the source's name as a prefix, which is taken off here. */
const legacyIdOf = ({ record }: UnitEntry, source: string): string | undefined =>
  record.source.id?.replace(`${source}/`, '');

/** Within a named source, each row's key finds its unit from any later file. */
export function rowKeysOf({ aid, units }: TreePlan, source: string | undefined): KeySet[] {
  if (source === undefined || aid.idScope !== 'source') return [];
  return units.flatMap(({ id, entry }) => {
    const legacyId = legacyIdOf(entry, source);
    return legacyId ? [{ id, origin: `source ${source}`, keys: [rowKey(source, legacyId)] }] : [];
  });
}

/** Puts rows that belong inside a stored tree below its units. Undefined if they begin a tree of their own. */
export async function graft(
  { manager, options: { source } }: FileContext,
  aid: FindingAid,
  descriptions: DescriptionRepository,
): Promise<FindingAid | undefined> {
  if (source === undefined || aid.idScope !== 'source') return undefined;
  const [top] = aid.units;
  const legacyId = legacyIdOf(top, source);
  const [parentKey = '', ownKey = ''] = [aid.parentKey, legacyId].map((id) => id && rowKey(source, id));
  const found = await descriptions.findByKeys(manager, [parentKey, ownKey]);
  const parent = found.get(parentKey)?.[0];
  const own = found.get(ownKey)?.[0];
  const line: StoredUnit[] = [];
  for (let id = parent?.id ?? own?.record.parentId; id; id = line[0]?.record.parentId) {
    const [above] = await descriptions.getMany(manager, [id]);
    if (!above || above.id === own?.id) return undefined;
    line.unshift(above);
  }
  if (line.length === 0) return undefined;
  top.record.source = { id: legacyId };
  const context = line.map(({ id, record }, index): UnitEntry => ({
    at: top.at,
    record: emptyDescription(record.lang),
    parent: index > 0 ? index - 1 : undefined,
    storedId: id,
  }));
  const rows = aid.units.map((unit) => ({ ...unit, parent: line.length + (unit.parent ?? -1) }));
  return { ...aid, units: [...context, ...rows] as FindingAid['units'] };
}
