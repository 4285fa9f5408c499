import type { Description, SaveResult } from '@metroon/model';
import { callApi } from '../../desk/call-api';

/** Changes only the unit's place, in its latest version. Without a position it goes last. */
export async function moveUnit(id: string, place: Partial<Description>): Promise<SaveResult> {
  const { record, version } = await callApi('GET /desk/records/description/:id', { params: { id } });
  return callApi('PUT /desk/records/:kind/:id', {
    params: { kind: 'description', id },
    body: { version, record: { ...record, position: undefined, ...place } },
  });
}

/** Moves a child from one rank to another, counted from 0. Its new neighbours may be on another page. */
export async function reorderUnit(
  parentId: string,
  id: string,
  from: number,
  to: number,
): Promise<SaveResult> {
  const gap = to > from ? to + 1 : to;

  const { items } = await callApi('GET /desk/records/:kind', {
    params: { kind: 'description' },
    query: { parent: parentId, cursor: Math.max(0, gap - 1), limit: 2 },
  });
  const [first = 0, second] = items.map(({ position }) => position);
  const between = second === undefined ? first + 1 : (first + second) / 2;
  return moveUnit(id, { position: gap === 0 ? first - 1 : between });
}
