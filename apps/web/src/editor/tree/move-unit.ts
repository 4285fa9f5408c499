import type { Description, Editable, ItemList, RecordLine, SaveResult } from '@metroon/model';
import { callApi } from '../../desk/call-api';
import { recordPath } from '../record-paths';

/** Changes only the unit's place, in its latest version. Without a position it goes last. */
export async function moveUnit(id: string, place: Partial<Description>): Promise<SaveResult> {
  const path = recordPath('description', id);
  const { record, version } = await callApi<Editable<'description'>>('GET', path);
  return callApi('PUT', path, { version, record: { ...record, position: undefined, ...place } });
}

/** Moves a child from one rank to another, counted from 0. Its new neighbours may be on another page. */
export async function reorderUnit(
  parentId: string,
  id: string,
  from: number,
  to: number,
): Promise<SaveResult> {
  const gap = to > from ? to + 1 : to;
  const query = new URLSearchParams({ parent: parentId, cursor: String(Math.max(0, gap - 1)), limit: '2' });
  const { items } = await callApi<ItemList<RecordLine>>('GET', `${recordPath('description')}?${query}`);
  const [first = 0, second] = items.map(({ position }) => position);
  const between = second === undefined ? first + 1 : (first + second) / 2;
  return moveUnit(id, { position: gap === 0 ? first - 1 : between });
}
