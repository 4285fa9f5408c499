import { mergeEdits, type Draft, type Editable } from '@metroon/model';
import type { AnyRecord } from '@metroon/store';
import type { ProposalEntity } from '../proposals/proposal.entity';

export const isWaitingChange = ({ type, state }: ProposalEntity): boolean =>
  type === 'change' && state === 'open';

/**
 * Lays one person's waiting changes over the latest version. Where someone else has since changed the same
 * field, their value stays, and the change is `overtaken`: as a draft it makes the editor ask which stands.
 */
export function waitingChanges(
  latest: AnyRecord,
  sent: ProposalEntity[],
): { waiting: Editable['waiting']; overtaken: Draft<AnyRecord> | null } {
  const open = sent.filter(isWaitingChange);
  let record = latest;
  let overtaken = null;
  for (const { edit } of open) {
    if (!edit?.base) continue;
    const { version, base, record: mine } = edit;
    const { merged, conflicts } = mergeEdits<AnyRecord>(base, mine, record, () => 'theirs');
    record = merged;
    if (conflicts.length > 0) overtaken = { version, base, record: mine };
  }
  return { waiting: open.length > 0 ? { ids: open.map(({ id }) => id), record } : null, overtaken };
}
