import type { Description } from '@metroon/model';
import { isInternal, type TreeForecast } from '@metroon/store';
import type { EntityManager } from 'typeorm';
import type { Edit } from '../proposals/edit';

/**
 * Marks a unit internal if it is hidden only by the levels above it, and an edit moves it to where the public would
 * see it. An edit that itself removes the mark is meant to make it public.
 */
export async function keepHidden(
  { id, stored, record }: Edit<'description'>,
  trees: TreeForecast,
  manager: EntityManager,
): Promise<Description> {
  if (!stored || stored.record.parentId === record.parentId) return record;
  if (isInternal(stored.record) || isInternal(record) || (await trees.isShown(manager, id))) return record;
  const wasHiddenFromAbove =
    stored.record.parentId !== null && !(await trees.isShown(manager, stored.record.parentId));
  const arrivesInPublic = record.parentId === null || (await trees.isShown(manager, record.parentId));
  return wasHiddenFromAbove && arrivesInPublic ? { ...record, internal: true } : record;
}
