import type { Problem } from '@metroon/formats';
import type { Institution } from '@metroon/model';
import type { MergedHit } from '../../institutions/institution.repository';
import type { Found } from '../../records/record.repository';
import { nameOf, type Arrival } from '../arrival';
import type { Change } from '../plan-changes';
import type { Match } from './match-records';

/** Records that were merged into others. Each still claims its own rows, so that no import makes it anew. */
export class MergedAway {
  constructor(private readonly hits: MergedHit[]) {}

  beside(live: Found<Institution>): Found<Institution> {
    const all = new Map(live);
    for (const { key, merged } of this.hits) all.set(key, [...(all.get(key) ?? []), merged]);
    return all;
  }

  /** The row that lost a merge must not overwrite the one that won it. */
  changeFor(arrival: Arrival, match: Match | undefined): Change | undefined {
    const hit = match?.stored.removed && this.hits.find(({ merged }) => merged === match.stored);
    if (!hit) return undefined;
    const { merged: stored, survivor } = hit;
    const skipped: Problem = {
      severity: 'warning',
      key: 'council:merge.rowSkipped',
      values: { name: nameOf(survivor) },
      ...arrival.at,
    };
    const problems = match.seen ? [] : [skipped];
    return {
      arrival,
      id: stored.id,
      stored,
      record: stored.record,
      publish: false,
      outcome: 'unchanged',
      problems,
    };
  }
}
