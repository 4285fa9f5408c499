import type { Claim } from './claims';
import { NotUnderstood } from './not-understood';
import { type Cutoff, GAP } from './phrases';
import type { Plan } from './plan';
import { pick, says } from './statements';
import { writeTime } from './write-schedule';

export type Cutoffs = Partial<Record<Cutoff['name'], string>>;

function minutesBefore(cutoff: Cutoff, claim: Claim): number | undefined {
  if ('before' in cutoff) return cutoff.before;
  const closes = pick(claim.phrases, 'spans')[0]?.spans.at(-1)?.to;
  return closes !== undefined && closes >= cutoff.time ? closes - cutoff.time : undefined;
}

/** There is one value for the week, so times that differ by day must be equally far from closing. */
export function readCutoffs(plan: Plan, claims: readonly Claim[]): Cutoffs {
  const result: Cutoffs = {};
  const closings = plan.weeks.flatMap((week) => [...week.values()].map(({ slots }) => slots.at(-1)?.to ?? 0));
  for (const name of ['lastEntry', 'lastOrder'] as const) {
    const found = claims.flatMap((claim) =>
      pick(claim.phrases, 'cutoff')
        .filter(({ cutoff }) => cutoff.name === name)
        .map((phrase) => ({ phrase, claim, before: minutesBefore(phrase.cutoff, claim) })),
    );
    const [first] = found;
    if (!first) continue;
    const { phrase, claim, before } = first;
    // In "last entry 16:00 (Saturday 12:00)" the second time is not a closing time.
    const following = claims.filter(({ place }) => place.start >= phrase.end);
    const continued =
      following[0] && says(following[0].phrases, 'time') && following[0].phrases[0]?.gap !== GAP.stop;
    if (continued) throw new NotUnderstood(phrase);
    if ('time' in phrase.cutoff && found.length === 1) {
      const { time } = phrase.cutoff;
      const oneOfSeveral = phrase.gap < GAP.line && new Set(closings).size > 1 && claim.days.length > 0;
      if (time > Math.max(...closings)) throw new NotUnderstood(phrase);
      // A last-entry time stated for one day must not be applied to days that close later.
      if (oneOfSeveral && before !== undefined && time + before < Math.max(...closings))
        throw new NotUnderstood(phrase);
      result[name] = writeTime(time);
    } else if (before !== undefined && found.every((other) => other.before === before)) {
      result[name] = String(before);
    } else throw new NotUnderstood(phrase);
  }
  return result;
}
