import type { PublishedUnit } from './published-description.repository';

/** The holder that an export may name. Other systems cannot mark one as inferred, and would take it for a fact. */
export function statedHolderId({
  holderId,
  record,
}: Pick<PublishedUnit, 'holderId' | 'record'>): string | undefined {
  return record.inferredHolder ? undefined : (holderId ?? undefined);
}
