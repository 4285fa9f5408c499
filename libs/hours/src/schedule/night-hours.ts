import { DAY_MINUTES } from '@metroon/dates';
import { parseSchedule } from './syntax/parse';

const HOUR = 60;

/** Whether a schedule looks written by the 12-hour clock: `9:00-5:00` and `1:00-4:00` are open at night. */
export function hasNightHours(expression: string): boolean {
  const rules = parseSchedule(expression);
  if (!Array.isArray(rules)) return false;
  return rules
    .flatMap(({ state, spans }) => (state === 'closed' ? [] : spans))
    .some(
      ({ from, to, vague }) =>
        !vague && ((from < 13 * HOUR && to > DAY_MINUTES) || (from >= HOUR && from < 5 * HOUR)),
    );
}
