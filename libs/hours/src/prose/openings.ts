import type { Claim } from './claims';
import { HOLIDAY, WEEK } from './days';
import { NotUnderstood } from './not-understood';
import type { Plan } from './plan';
import { isTimed, overlap, type Slot, withEdge } from './slots';
import { pick, says } from './statements';

/** A season that restates this many days is a whole timetable, not a change to the usual one. */
const WHOLE_WEEK = 3;

function inheritedDays(plan: Plan, claim: Claim): string[] {
  const source = claim.parent ?? claim.previous;
  if (!source || says(source.phrases, 'closed')) return [];
  const dates = pick(claim.phrases, 'dates');
  if (dates.length === 0) return says(claim.phrases, 'appointment') ? source.days : [];
  if (!dates.every(({ season }) => season))
    return plan.openDays(plan.week).filter((day) => WEEK.includes(day));
  const days = source.days.length > 0 ? source.days : inheritedDays(plan, source);
  const all = plan.openDays(plan.week).every((day) => days.includes(day));
  return claim.parent || all ? days : [];
}

function combine(plan: Plan, claim: Claim, day: string, slots: Slot[], breadth: number): Slot[] {
  const week = plan.weekOf(claim.season);
  const adds = says(claim.phrases, 'also');
  const earlier = week.get(day) ?? week.get(day.slice(0, 2));
  const known = adds ? plan.slots(week, day) : (earlier?.slots ?? []);
  if (known.length === 0) {
    if (says(claim.phrases, 'except') && plan.slots(week, day).length === 0)
      throw new NotUnderstood(claim.place);
    return slots;
  }
  const nth = !week.has(day);
  const narrower = nth || breadth < (earlier?.breadth ?? 0);
  if (overlap(known, slots) || says(claim.phrases, 'except', 'only')) {
    const same = JSON.stringify(known) === JSON.stringify(slots);
    if (!same && (adds || !narrower)) throw new NotUnderstood(claim.place);
    return slots;
  }
  // Other hours in brackets, or on one day a month, may replace the usual ones or add to them.
  const continues = known.at(-1)?.to === slots[0]?.from || claim.phrases[0]?.alternative;
  const plain = adds || continues || says(claim.phrases, 'appointment');
  if (!plain && (claim.parent || nth)) throw new NotUnderstood(claim.place);
  return [...known, ...slots].sort((one, other) => one.from - other.from);
}

export function addHours(plan: Plan, claim: Claim): void {
  const days = claim.days.length > 0 ? claim.days : inheritedDays(plan, claim);
  const parts = pick(claim.phrases, 'days').some(({ part }) => part) || says(claim.phrases, 'part');
  if (days.length === 0 || parts) throw new NotUnderstood(claim.place);
  const appointment = claim.byAppointment;
  const spans = pick(claim.phrases, 'spans').flatMap((phrase) => phrase.spans);
  const slots = spans.map((span) => ({ ...span, appointment }));
  const week = plan.weekOf(claim.season);
  for (const day of days) {
    week.set(day, { slots: combine(plan, claim, day, slots, days.length), breadth: days.length });
  }
}

/** Closes, for its season, the days that a whole seasonal timetable leaves out. */
export function completeSeasons(plan: Plan, claims: readonly Claim[]): void {
  for (const { selectors, week } of plan.seasons) {
    const own = claims.filter(({ season, parent }) => !parent && season.join() === selectors.join());
    const named = new Set(own.flatMap(({ days }) => days));
    const usual = [...named].some((day) => plan.week.has(day));
    const only = own.some(({ phrases }) => says(phrases, 'only'));
    if (!usual || (named.size < WHOLE_WEEK && !only)) continue;
    const leads = own.some(({ phrases }) => phrases[0]?.type === 'dates');
    if (named.size < WHOLE_WEEK && !leads) continue;
    for (const day of plan.week.keys()) {
      if (!week.has(day) && day !== HOLIDAY) week.set(day, { slots: [], breadth: 1 });
    }
  }
}

/** In "Monday to Thursday 8-4, Friday until 12", Friday opens when all the other days do. */
function sharedHours(plan: Plan, { previous, season }: Claim): Slot[] {
  if (!previous || !says(previous.phrases, 'spans') || season.length + previous.season.length > 0) return [];
  const openings = new Set(plan.openDays(plan.week).map((day) => plan.slots(plan.week, day)[0]?.from));
  return openings.size === 1 ? plan.slots(plan.week, previous.days[0] ?? '') : [];
}

export function moveEdge(plan: Plan, claim: Claim): void {
  const [phrase] = pick(claim.phrases, 'time');
  const week = plan.weekOf(claim.season);
  const dated = says(claim.phrases, 'dates');
  const everyDay = dated ? (claim.parent?.days ?? plan.openDays(week)) : [];
  const days = claim.days.length > 0 ? claim.days : everyDay;
  if (!phrase || days.length === 0 || says(claim.phrases, 'appointment', 'part'))
    throw new NotUnderstood(claim.place);
  // After "ouverture à 13h le lundi", a bare time may be another opening time.
  const afterOpening = pick(claim.previous?.phrases ?? [], 'time')[0]?.edge === 'opens';
  if (afterOpening && phrase.edge === 'unsaid') throw new NotUnderstood(claim.place);
  for (const day of days) {
    const moved = plan.change(week, day, (own) => {
      const slots = own.length === 0 && phrase.edge === 'closes' ? sharedHours(plan, claim) : own;
      // "Until 17:00 in August" does not lengthen a day that ends at noon.
      const shorter = isTimed(slots) && (slots.at(-1)?.to ?? 0) < phrase.time;
      if (claim.days.length === 0 && phrase.edge !== 'opens' && shorter && days.length > 1) return undefined;
      return withEdge(slots, phrase.time, phrase.edge, day === 'Fr' || day === 'Sa');
    });
    if (!moved) throw new NotUnderstood(claim.place);
  }
}
