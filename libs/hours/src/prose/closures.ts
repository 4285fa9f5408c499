import type { Claim } from './claims';
import { HOLIDAY, WEEK } from './days';
import { NotUnderstood } from './not-understood';
import { GAP, type Part, type Phrase } from './phrases';
import type { Plan } from './plan';
import { isTimed, partOf, type Slot, without } from './slots';
import { pick, says } from './statements';

interface Target {
  days: string[];
  selectors: string[];
  part?: Part;
  season?: boolean;
}

/** Days next to dates narrow them ("Saturdays in August"); a comma or "and" makes a list. */
function readTargets(claim: Claim): Target[] {
  const { phrases } = claim;
  const verb = phrases.findIndex(({ type }) => type === 'closed' || type === 'except');
  const headed = says(phrases.slice(0, verb), 'dates') && says(phrases.slice(verb), 'days');
  const heading = headed ? pick(phrases, 'dates').flatMap(({ selectors }) => selectors) : [];
  const targets: Target[] = [];
  let previous: Phrase | undefined;
  for (const phrase of phrases.slice(headed ? verb : 0)) {
    const last = targets.at(-1);
    const adjacent = last && phrase.gap === GAP.none && previous?.type !== phrase.type;
    if (phrase.type === 'days') {
      if (adjacent && last.days.length === 0 && !phrase.days.includes(HOLIDAY))
        Object.assign(last, { days: phrase.days, part: phrase.part });
      else targets.push({ days: phrase.days, part: phrase.part, selectors: heading });
    } else if (phrase.type === 'dates') {
      if (phrase.selectors.length === 0) throw new NotUnderstood(claim.place);
      const { selectors, season } = phrase;
      // "Holidays: 1 January, 1 May" lists them.
      if (adjacent && last.selectors.length === 0 && !last.days.includes(HOLIDAY)) last.selectors = selectors;
      else targets.push({ days: [], selectors, season });
    } else if (phrase.type === 'part') {
      if (adjacent && !last.part) last.part = phrase.part;
      else targets.push({ days: [], selectors: [], part: phrase.part });
    }
    previous = phrase;
  }
  // In "mardi et jeudi matin" the morning may or may not be Tuesday's too, and so with months.
  const unclear = targets.some((target, index) => {
    const next = targets[index + 1];
    if (!next?.days.length || !WEEK.includes(target.days[0] ?? '')) return false;
    return (!target.part && next.part) || (!target.selectors.length && next.selectors.length > 0);
  });
  if (unclear) throw new NotUnderstood(claim.place);
  return targets;
}

function shorten(
  plan: Plan,
  claim: Claim,
  target: Target,
  change: (slots: Slot[]) => Slot[] | undefined,
): void {
  const selectors = target.selectors.length > 0 ? target.selectors : claim.season;
  for (const week of selectors.length > 0 ? [plan.weekOf(selectors)] : plan.weeks) {
    const open = plan.openDays(week);
    const scope = target.days.length > 0 ? target.days : (claim.parent?.days ?? open);
    const days = new Set([...scope, ...open.filter((day) => scope.includes(day.slice(0, 2)))]);
    for (const day of days) {
      const own = selectors.length > 0 || week === plan.week || week.has(day);
      if (own && !plan.change(week, day, change)) throw new NotUnderstood(claim.place);
    }
  }
}

function closeDates(plan: Plan, claim: Claim, { selectors, season }: Target): void {
  const own = claim.parent?.days ?? [];
  const some = own.length > 0 && plan.openDays(plan.week).some((day) => !own.includes(day));
  const excepted = says(claim.phrases, 'except');
  // "Saturday 9-12 (closed in August)" may speak of Saturdays or of the whole week.
  if (some && season && !excepted) throw new NotUnderstood(claim.place);
  plan.closures.push({ selectors, days: some && season ? own : [] });
}

function closeDays(plan: Plan, claim: Claim, target: Target): void {
  const selectors = target.selectors.length > 0 ? target.selectors : claim.season;
  const { days } = target;
  if (days.includes(HOLIDAY)) plan.closures.push({ selectors: [], days });
  else if (selectors.length > 0 || days.some((day) => !WEEK.includes(day)))
    plan.closures.push({ selectors, days });
  else {
    const excepted = says(claim.phrases, 'except');
    for (const day of days) {
      // "Mon-Fri except Wed 9-5; Wed 9-12" gives Wednesday its own hours.
      if (excepted && claim.parent && (plan.week.get(day)?.breadth ?? 7) < claim.parent.days.length) continue;
      for (const week of plan.weeks) week.delete(day);
      if (plan.otherwiseByAppointment && !excepted) plan.closures.push({ selectors, days: [day] });
    }
  }
}

export function addClosure(plan: Plan, claim: Claim): void {
  const targets = readTargets(claim);
  const breaks = pick(claim.phrases, 'spans').flatMap(({ spans }) => spans);
  const nested = claim.parent && says(claim.parent.phrases, 'closed', 'except');
  const ofAppointment = says(claim.phrases, 'except') && claim.parent?.days.length === 0;
  if (nested || ofAppointment || targets.length + breaks.length === 0) throw new NotUnderstood(claim.place);

  if (breaks.length > 0) {
    for (const target of targets.length > 0 ? targets : [{ days: [], selectors: [] }]) {
      shorten(plan, claim, target, (slots) => {
        // Hours on a day that is not open mean that the sentence was split in the wrong place.
        if (!isTimed(slots)) return target.days.length > 0 ? undefined : slots;
        return breaks.reduce(without, slots);
      });
    }
    return;
  }
  for (const target of targets) {
    const { part } = target;
    if (part) {
      shorten(plan, claim, target, (slots) => {
        const closed = partOf(slots, part);
        return closed && slots.filter((slot) => !closed.includes(slot));
      });
    } else if (target.days.length > 0) closeDays(plan, claim, target);
    else closeDates(plan, claim, target);
  }
}
