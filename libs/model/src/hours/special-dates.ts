import { lastDayOf, type DayHours } from './grid';
import { MONTH_CODES, readEnding, writeHours, writeMonthDay } from './notation';

/** Any expression, apart from the single dates at its end, which override it. */
export interface DatedSchedule {
  /** Absent where only the dates are known. */
  usual?: string;
  /** By ISO date. */
  dates: Record<string, DayHours>;
}

const NOT_KNOWN = '24/7 unknown';
const DATED_RULE = /^((2[01]\d\d) ([A-Z][a-z]{2}) (\d\d)) (.+)$/;

function selectorOf(date: string): string {
  const [year, month = 0, day = 0] = date.split('-').map(Number);
  return `${year} ${writeMonthDay({ month, day })}`;
}

function readDatedRule(rule: string): [string, DayHours] | undefined {
  const [, selector = '', year, code = '', day, endings = ''] = DATED_RULE.exec(rule) ?? [];
  const month = MONTH_CODES.indexOf(code) + 1;
  const hours = endings.split(`, ${selector} `).flatMap((ending) => readEnding(ending) ?? []);
  if (
    month === 0 ||
    Number(day) < 1 ||
    Number(day) > lastDayOf(month) ||
    writeHours(selector, hours) !== rule
  )
    return undefined;
  const date = `${year}-${String(month).padStart(2, '0')}-${day}`;
  return [date, hours.sort((a, b) => a.from.localeCompare(b.from))];
}

export function splitDates(expression = ''): DatedSchedule {
  const rules = expression.split('; ');
  const dates: DatedSchedule['dates'] = {};
  while (rules.length > 1) {
    const dated = readDatedRule(rules.at(-1) ?? '');
    if (!dated) break;
    dates[dated[0]] ??= dated[1];
    rules.pop();
  }
  const usual = rules.join('; ');
  return { usual: usual === NOT_KNOWN ? undefined : usual || undefined, dates };
}

export function joinDates({ usual, dates }: DatedSchedule): string | undefined {
  const rules = Object.keys(dates)
    .sort()
    .map((date) => writeHours(selectorOf(date), dates[date] ?? []));
  if (rules.length === 0) return usual?.trim() ? usual : undefined;
  return [usual?.trimEnd().replace(/;$/, '') || NOT_KNOWN, ...rules].join('; ');
}
