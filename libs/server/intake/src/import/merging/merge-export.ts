import { fingerprintOf } from '@metroon/formats';
import {
  carryItemIds,
  isApproximate,
  mergeRestated,
  type InstitutionDraft,
  type PublicInstitution,
} from '@metroon/model';
import { withoutDerivedHours } from '@metroon/store';
import type { Arrival } from '../arrival';
import { mergeIdentifiers } from './merge-identifiers';
import { mergeRecord } from './merge-record';

/** What the exporter derived is derived again here, and must not replace what someone stated. */
function statedPart(record: InstitutionDraft): InstitutionDraft {
  const sites = record.sites.map((site) => ({
    ...withoutDerivedHours(site),
    position: site.position && isApproximate(site.position) ? undefined : site.position,
  }));
  return { ...record, sites, toComplete: undefined };
}

/**
 * An export has only what the public sees. So only what it changes in that part, `shown`, is carried over
 * to the stored record, whose private contacts and address stay.
 */
export function mergeExport(
  stored: InstitutionDraft,
  shown: PublicInstitution,
  arrival: Arrival,
): InstitutionDraft {
  const base = carryItemIds(stored, { ...shown, unmapped: stored.unmapped }, { isRestated: true });
  const over = (record: InstitutionDraft): InstitutionDraft =>
    mergeRecord(base, { record: statedPart(record), statesHolderKind: arrival.statesHolderKind });
  const edited = over(arrival.record);
  if (
    arrival.exported?.fingerprint === fingerprintOf(shown) &&
    arrival.record.identifier !== shown.identifier
  )
    Object.assign(edited, mergeIdentifiers(arrival.record, edited));
  const current = { ...stored, sites: stored.sites.map(withoutDerivedHours) };
  return mergeRestated(over(base), current, edited, () => 'theirs').merged;
}
