import { sameValue } from '../same-value';
import { ANY_TIME_BY_APPOINTMENT, gridOf, type DayHours, type HoursGrid, type Season } from './grid';
import { readGridRules, type GridRule } from './grid-rules';

type Reading = Omit<HoursGrid, 'week'> & Pick<Season, 'week'>;

const unstatedWeek = (): Season['week'] => Array.from({ length: 7 }, () => undefined);

/** A day's hours after a rule is applied. Undefined if slots cannot express the result. */
function hoursAfter(before: DayHours | undefined, { separator, hours }: GridRule): DayHours | undefined {
  if (separator === ';' || hours.length === 0 || !before) return hours;
  const coversAppointment = hours.some(
    (slot) =>
      !slot.appointment && before.some((one) => one.appointment && one.from < slot.to && slot.from < one.to),
  );
  if (before.length === 0 || coversAppointment) return undefined;
  return [...before, ...hours].sort((a, b) => a.from.localeCompare(b.from));
}

const adds = ({ separator, hours }: GridRule): boolean => separator === ',' && hours.length > 0;

function takeSeason({ seasons }: Reading, rule: GridRule): boolean {
  if (rule.holidays || rule.monthly.length > 0) return false;
  if (!sameValue(seasons.at(-1)?.periods, rule.periods))
    seasons.push({ periods: rule.periods, week: unstatedWeek() });
  const week = seasons.at(-1)?.week ?? [];
  return rule.weekdays.every(
    (day) => (week[day] || !adds(rule)) && (week[day] = hoursAfter(week[day], rule)),
  );
}

function takeWeekday(grid: Reading, rule: GridRule, day: number): boolean {
  if (rule.hours.length === 0) {
    grid.monthly = grid.monthly.filter(({ weekday }) => weekday !== day);
    for (const { week } of grid.seasons) week[day] = undefined;
  } else if (grid.seasons.length > 0 || grid.monthly.some(({ weekday }) => weekday === day)) return false;
  return (grid.week[day] = hoursAfter(grid.week[day], rule)) !== undefined;
}

function takeMonthly(grid: Reading, rule: GridRule, { weekday, nth }: GridRule['monthly'][number]): boolean {
  if (grid.seasons.some(({ week }) => week[weekday])) return false;
  // The last of a month is also its fourth or fifth.
  const earlier = grid.monthly.findLast(
    (one) => one.weekday === weekday && (one.nth === nth || one.nth * nth <= -4),
  );
  if (adds(rule) && earlier && earlier.nth !== nth) return false;
  const hours = hoursAfter(earlier?.hours ?? grid.week[weekday], rule);
  if (!hours) return false;
  grid.monthly = [
    ...grid.monthly.filter((one) => one.weekday !== weekday || one.nth !== nth),
    { weekday, nth, hours },
  ];
  return true;
}

/** Adds a rule to the grid. False if the grid's fixed order of parts would change what the rule means. */
function addRule(grid: Reading, rule: GridRule): boolean {
  const { separator, periods, easter, everyDay, holidays, hours } = rule;
  const closes = hours.length === 0;
  if (grid.otherwiseByAppointment && (separator !== ';' || !closes)) return false;
  if (separator === '||') {
    const isUndated = everyDay && periods.length === 0 && easter === undefined;
    return (grid.otherwiseByAppointment = isUndated && sameValue(hours, [ANY_TIME_BY_APPOINTMENT]));
  }
  const followsClosure = grid.closedOnHolidays || grid.closures.length + grid.easterClosures.length > 0;
  if (!closes && (followsClosure || holidays)) return false;
  if (easter !== undefined) {
    grid.easterClosures.push(easter);
    return closes && everyDay;
  }
  if (periods.length > 0 && closes && everyDay) {
    grid.closures.push(...periods);
    return true;
  }
  if (periods.length > 0) return takeSeason(grid, rule);
  grid.closedOnHolidays ||= holidays;
  return (
    rule.weekdays.every((day) => takeWeekday(grid, rule, day)) &&
    rule.monthly.every((day) => takeMonthly(grid, rule, day))
  );
}

/** The grid that means just what the expression does, if there is one. */
export function readGrid(expression: string): HoursGrid | undefined {
  const grid: Reading = { ...gridOf([]), week: unstatedWeek() };
  if (!readGridRules(expression)?.every((rule) => addRule(grid, rule))) return undefined;
  const unstated = grid.otherwiseByAppointment ? [ANY_TIME_BY_APPOINTMENT] : [];
  return { ...grid, week: grid.week.map((hours) => hours ?? unstated) };
}
