import type { Claim } from './claims';
import { NotUnderstood } from './not-understood';
import type { Part } from './phrases';
import type { Plan, Week } from './plan';
import { ANY_TIME, isTimed, partOf, type Slot } from './slots';
import { pick, says } from './statements';

function byAppointment(slots: readonly Slot[], part?: Part): Slot[] | undefined {
  if (!part && !isTimed(slots)) return [ANY_TIME];
  const chosen = part ? partOf(slots, part) : slots;
  if (!chosen?.length) return undefined;
  return slots.map((slot) => (chosen.includes(slot) ? { ...slot, appointment: true } : slot));
}

function mark(plan: Plan, claim: Claim, week: Week, days: readonly string[], part?: Part): void {
  for (const day of days) {
    if (!plan.change(week, day, (slots) => byAppointment(slots, part))) throw new NotUnderstood(claim.place);
  }
}

/** Applies "by appointment" that has no hours of its own. */
export function addAppointment(plan: Plan, claim: Claim): void {
  const { phrases, parent } = claim;
  const part = pick(phrases, 'part')[0]?.part;
  const named = pick(phrases, 'days');
  const dated = says(phrases, 'dates');
  const nothingElse = plan.weeks.every((week) => week.size === 0);

  if (named.length > 0) {
    const week = plan.weekOf(claim.season);
    if (!named[0]?.part && named.some((phrase) => phrase.part)) throw new NotUnderstood(claim.place);
    for (const phrase of named) {
      // "Wednesday 14-17, Monday to Friday by appointment" leaves Wednesday open.
      const days = phrase.days.filter(
        (day) => !isTimed(week.get(day)?.slots ?? []) || (week.get(day)?.breadth ?? 0) >= claim.days.length,
      );
      mark(plan, claim, week, days, phrase.part ?? part);
    }
  } else if (part || dated) {
    const week = plan.weekOf(claim.season);
    const days = parent?.days ?? plan.openDays(week);
    if (days.length === 0) throw new NotUnderstood(claim.place);
    mark(plan, claim, week, days, part);
  } else if (
    nothingElse ||
    phrases[0]?.alternative ||
    says(phrases, 'otherwise', 'also') ||
    offersAlternative(claim)
  ) {
    plan.otherwiseByAppointment = true;
  } else if (parent?.days.length && parent.previous) {
    mark(plan, claim, plan.weekOf(claim.season), parent.days);
  } else {
    for (const week of plan.weeks) {
      const open = [...week].filter(([, { slots }]) => slots.length > 0).map(([day]) => day);
      mark(plan, claim, week, open);
    }
  }
}

/** "By appointment or Monday 9-12". */
function offersAlternative({ next }: Claim): boolean {
  return next?.phrases[0]?.alternative === true && says(next.phrases, 'spans');
}
