import type { Problem } from '@metroon/formats';
import { sameValue, type Institution, type InstitutionDraft } from '@metroon/model';
import type { Found, MergedHit, StoredInstitution } from '@metroon/store';
import { nameOf, type Arrival } from '../arrival';
import { carryEdit } from '../merging/carry-edit';
import type { Change } from '../plan-changes';

const skipped = ({ at }: Arrival, survivor: StoredInstitution): Problem => ({
  severity: 'warning',
  key: 'council:merge.rowSkipped',
  values: { name: nameOf(survivor) },
  ...at,
});

/** Records that were merged into others. Each still matches its own rows, so that no import creates it again. */
export class MergedAway {
  constructor(private readonly hits: MergedHit[]) {}

  beside(live: Found<Institution>): Found<Institution> {
    const all = new Map(live);
    for (const { key, merged } of this.hits) all.set(key, [...(all.get(key) ?? []), merged]);
    return all;
  }

  /**
   * Turns the changes planned for merged records into changes of their survivors.
   * The row that lost a merge must not overwrite the one that won it, so a row that clashes is left out whole.
   */
  redirect(planned: Change[]): Change[] {
    const survivors = new Map(this.hits.map(({ merged, survivor }) => [merged.id, survivor]));
    const byRecord = new Map(planned.map((change) => [change.id, change]));
    return planned.map((change) => {
      const { arrival, stored: merged, record, publish } = change;
      const survivor = survivors.get(change.id);
      if (!survivor || !merged) return change;
      const unchanged: Change = { ...change, record: merged.record, outcome: 'unchanged', problems: [] };
      if (sameValue(record, merged.record)) return unchanged;

      const own = byRecord.get(survivor.id);
      const current = own?.record ?? survivor.record;
      const carried = carryEdit(merged.record, record, current);
      const isSafe =
        !carried.clashes &&
        record.holderKind === merged.record.holderKind &&
        (publish ? survivor.publishedVersion === survivor.version : survivor.publishedVersion === null) &&
        (own?.publish ?? publish) === publish;
      if (!isSafe) return { ...unchanged, problems: [skipped(arrival, survivor)] };
      if (sameValue(carried.record, current)) return unchanged;

      const earlier = own?.imported ?? survivor.imported;
      const update = {
        record: carried.record,
        imported: earlier ? carryEdit<InstitutionDraft>(merged.record, record, earlier).record : undefined,
        outcome: 'updated' as const,
      };
      if (own) {
        Object.assign(own, update);
        return { ...unchanged, problems: change.problems };
      }
      const redirected = { ...change, ...update, id: survivor.id, stored: survivor, rowsOf: merged.id };
      byRecord.set(survivor.id, redirected);
      return redirected;
    });
  }
}
