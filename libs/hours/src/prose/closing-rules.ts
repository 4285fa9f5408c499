import type { Claim } from './claims';
import { addClosure } from './closures';
import { WEEK } from './days';
import { effectOf } from './make-plan';
import { NotUnderstood } from './not-understood';
import { Plan } from './plan';
import { type Slot, without } from './slots';
import { HOUR } from './times';
import { writeDays, writeSchedule, writeSpans } from './write-schedule';

const WHOLE_DAY: Slot = { from: 0, to: 24 * HOUR, appointment: false };

/** What the claims take out of a week that is always open, as rules that only close. */
export function closingRules(claims: readonly Claim[]): string {
  const plan = new Plan();
  for (const day of WEEK) plan.week.set(day, { slots: [WHOLE_DAY], breadth: WEEK.length });
  for (const claim of claims) {
    const effect = effectOf(claim);
    if (effect === 'closure') addClosure(plan, claim);
    if (effect === 'edge' || effect === 'appointment' || plan.seasons.length > 0)
      throw new NotUnderstood(claim.place);
  }
  const byGaps = Map.groupBy(WEEK, (day) =>
    writeSpans(plan.slots(plan.week, day).reduce(without, [WHOLE_DAY])),
  );
  const weekly = [...byGaps]
    .filter(([gaps]) => gaps)
    .map(([gaps, days]) => `${writeDays(days)}${gaps === writeSpans([WHOLE_DAY]) ? '' : ` ${gaps}`} off`);
  plan.week.clear();
  return [...weekly, ...writeSchedule(plan).split('; ')].filter(Boolean).join('; ');
}
