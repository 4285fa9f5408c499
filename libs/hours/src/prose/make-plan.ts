import { addAppointment } from './appointments';
import type { Claim } from './claims';
import { addClosure } from './closures';
import { across, NotUnderstood } from './not-understood';
import { addHours, completeSeasons, moveEdge } from './openings';
import { Plan } from './plan';
import { says } from './statements';

type Effect = 'hours' | 'edge' | 'appointment' | 'closure' | 'none';

export function effectOf({ phrases, place }: Claim): Effect {
  if (says(phrases, 'closed')) return 'closure';
  if (says(phrases, 'spans')) return 'hours';
  if (says(phrases, 'time')) return 'edge';
  if (says(phrases, 'appointment')) return 'appointment';
  if (says(phrases, 'except')) return 'closure';
  if (says(phrases, 'days', 'dates', 'part', 'otherwise')) throw new NotUnderstood(place);
  return 'none';
}

/** Hours come first and closures last, in whatever order the text gives them. */
export function makePlan(claims: readonly Claim[]): Plan {
  const plan = new Plan();
  const having = (effect: Effect): Claim[] => claims.filter((claim) => effectOf(claim) === effect);
  for (const claim of having('hours')) addHours(plan, claim);
  completeSeasons(plan, having('hours'));
  for (const claim of having('edge')) moveEdge(plan, claim);
  // Days by appointment go before a general "by appointment", which depends on what is open.
  const appointments = having('appointment').toSorted(
    (one, other) => Number(other.days.length > 0) - Number(one.days.length > 0),
  );
  for (const claim of appointments) addAppointment(plan, claim);
  for (const claim of having('closure')) addClosure(plan, claim);

  const opens = plan.weeks.some((week) => plan.openDays(week).length > 0);
  if (!opens && !plan.otherwiseByAppointment)
    throw new NotUnderstood(across(claims.map(({ place }) => place)));
  return plan;
}
