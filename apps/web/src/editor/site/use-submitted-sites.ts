import type { Editable, FieldChange, ItemList, ProposalView, Site } from '@metroon/model';
import { useApi } from '../../desk/use-api';

const FIELDS = ['openingHours', 'hoursFromProse'] as const;

function withChanges(site: Site, index: number, changes: FieldChange[]): Site {
  return FIELDS.reduce((changed, field) => {
    const change = changes.find(({ path }) => path.join() === `sites,${index},${field}`);
    return change && change.before === site[field] ? { ...changed, [field]: change.after } : changed;
  }, site);
}

/**
 * The sites with the hours that this person has waiting for review, once those are known.
 * A further change must start from them, since it takes the place of the one that waits.
 */
export function useSubmittedSites({ record, submission }: Editable<'institution'>): Site[] | undefined {
  const isWaiting = submission?.state === 'open';
  const { data, isPending } = useApi<ItemList<ProposalView>>('/desk/proposals?state=open', isWaiting);
  if (!isWaiting) return record.sites;
  const changes = data?.items.find(({ id }) => id === submission.id)?.changes;
  return isPending ? undefined : record.sites.map((site, index) => withChanges(site, index, changes ?? []));
}
