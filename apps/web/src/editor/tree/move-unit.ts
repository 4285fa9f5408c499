import type { Description, SaveResult } from '@metroon/model';
import { callApi } from '../../desk/call-api';
import type { MoveConsent } from './use-move-question';

/** Changes only the unit's place, in its latest version. Without a position it goes last. */
export async function moveUnit(
  id: string,
  place: Partial<Description>,
  { version, choice }: MoveConsent,
): Promise<SaveResult> {
  const { record } = await callApi('GET /desk/records/description/:id', { params: { id } });
  return callApi('PUT /desk/records/:kind/:id', {
    params: { kind: 'description', id },
    body: {
      version,
      makePublic: choice === 'public',
      record: { ...record, position: undefined, ...place, ...(choice === 'internal' && { internal: true }) },
    },
  });
}

/** Moves a child from one rank to another, counted from 0. Its new neighbours may be on another page. */
export async function reorderUnit(
  parentId: string,
  id: string,
  from: number,
  to: number,
  consent: MoveConsent,
): Promise<SaveResult> {
  const gap = to > from ? to + 1 : to;

  const { items } = await callApi('GET /desk/records/:kind', {
    params: { kind: 'description' },
    query: { parent: parentId, cursor: Math.max(0, gap - 1), limit: 2 },
  });
  const [first = 0, second] = items.map(({ position }) => position);
  const between = second === undefined ? first + 1 : (first + second) / 2;
  return moveUnit(id, { position: gap === 0 ? first - 1 : between }, consent);
}
