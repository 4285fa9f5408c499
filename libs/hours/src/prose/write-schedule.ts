import { HOLIDAY, WEEK } from './days';
import type { Plan, Week } from './plan';
import { ANY_TIME, type Slot } from './slots';
import { HOUR } from './times';

const BY_APPOINTMENT = '"by appointment"';

export function writeTime(time: number): string {
  return [Math.floor(time / HOUR), time % HOUR].map((n) => String(n).padStart(2, '0')).join(':');
}

export function writeDays(days: readonly string[]): string {
  const runs: string[][] = [[]];
  for (const day of WEEK) {
    if (days.includes(day)) runs.at(-1)?.push(day);
    else runs.push([]);
  }
  const weekdays = runs.flatMap((run) => (run.length > 2 ? [`${run[0]}-${run.at(-1)}`] : run));
  return [...weekdays, ...days.filter((day) => !WEEK.includes(day))].join(',');
}

export function writeSpans(slots: readonly Slot[]): string {
  return slots.map(({ from, to }) => `${writeTime(from)}-${writeTime(to)}`).join(',');
}

/** One rule's ending for the open hours and one for those by appointment. */
function writeSlots(slots: readonly Slot[]): string[] {
  if (slots.length === 0) return ['off'];
  if (slots.includes(ANY_TIME)) return [BY_APPOINTMENT];
  const open = writeSpans(slots.filter(({ appointment }) => !appointment));
  const booked = writeSpans(slots.filter(({ appointment }) => appointment));
  return [open, booked && `${booked} ${BY_APPOINTMENT}`].filter(Boolean);
}

/** An offset from Easter stands in a rule of its own, because evaluators differ on lists of them. */
function writeDates(selectors: readonly string[]): string[] {
  const unique = [...new Set(selectors)];
  const alone = unique.filter((selector) => /^(?:easter|\d)| [A-Z][a-z]$/.test(selector));
  const months = unique.filter((selector) => !/\d|easter/.test(selector));
  const days = unique.filter((selector) => !alone.includes(selector) && !months.includes(selector));
  return [months.join(','), days.join(','), ...alone].filter(Boolean);
}

function writeWeek(week: Week, dates: string, wanted: (day: string) => boolean): string[] {
  const days = [...new Set([...WEEK, ...week.keys()])].filter((day) => week.has(day) && wanted(day));
  const endings = (day: string): string[] => writeSlots(week.get(day)?.slots ?? []);
  const groups = Map.groupBy(days, (day) => `${WEEK.includes(day)} ${endings(day).join()}`);
  return [...groups.values()].map((group) =>
    endings(group[0] ?? '')
      .map((ending) => `${dates} ${writeDays(group)} ${ending}`.trim())
      .join(', '),
  );
}

export function writeSchedule(plan: Plan): string {
  const needed = (day: string): boolean => !WEEK.includes(day) || plan.slots(plan.week, day).length > 0;
  const hours = [
    ...writeWeek(plan.week, '', (day) => day !== HOLIDAY && needed(day)),
    ...plan.seasons.flatMap(({ selectors, week }) =>
      writeDates(selectors).flatMap((dates) => writeWeek(week, dates, () => true)),
    ),
    ...writeWeek(plan.week, '', (day) => day === HOLIDAY),
  ].join('; ');

  const wholeDays = plan.closures.filter(({ days }) => days.length === 0);
  const someDays = plan.closures.filter(({ days }) => days.length > 0);
  const closures = [
    ...writeDates(wholeDays.flatMap(({ selectors }) => selectors)),
    ...someDays.flatMap(({ selectors, days }) =>
      (selectors.length > 0 ? writeDates(selectors) : ['']).map((dates) =>
        `${dates} ${writeDays(days)}`.trim(),
      ),
    ),
  ].map((selector) => `${selector} off`);

  // Closures follow the fallback, which would otherwise offer appointments on closed days.
  const opening = [hours, plan.otherwiseByAppointment ? BY_APPOINTMENT : ''].filter(Boolean);
  return [opening.join(' || '), ...new Set(closures)].join('; ');
}
