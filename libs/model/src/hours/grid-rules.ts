import type { DayHours, MonthlyDay, YearlyPeriod } from './grid';
import { BY_APPOINTMENT, MONTH_CODES, readEnding, readPeriod, WEEKDAY_CODES } from './notation';

/** A rule of the few forms that a grid has a place for. */
export interface GridRule {
  separator: string;
  periods: YearlyPeriod[];
  easter?: number;
  weekdays: number[];
  monthly: Omit<MonthlyDay, 'hours'>[];
  holidays: boolean;
  /** It has no selector of days. */
  everyDay: boolean;
  hours: DayHours;
}

const list = (item: string): string => `${item}(?:, ?${item})*`;
const MONTH = `(?:${MONTH_CODES.join('|')})`;
const WEEKDAY = `(?:${WEEKDAY_CODES.join('|')})`;
const DAY_OF_MONTH = String.raw`\d\d?(?![\d:/])`;
const DATE = `${MONTH}(?: ${DAY_OF_MONTH})?`;
const DAYS = String.raw`(?:PH|${WEEKDAY}(?:-${WEEKDAY}|\[${list('(?:-1|[1-5])')}\])?)`;
const SPANS = list(String.raw`\d\d:\d\d-\d\d:\d\d`);
const RULE = new RegExp(
  String.raw`(?<separator>^|;|,|\|\|) ?` +
    `(?:(?<dates>${list(`${DATE}(?:-(?:${DATE}|${DAY_OF_MONTH}))?`)}):? |` +
    String.raw`(?<easter>easter)(?: (?<offset>[+-]\d\d?) days?)? )?` +
    `(?:(?<days>${list(DAYS)}) )?` +
    `(?<ending>off|closed|24/7|${BY_APPOINTMENT}|${SPANS}(?: ${BY_APPOINTMENT})?) ?`,
  'gy',
);

function weekdaysIn(range: string): number[] {
  const [from = 0, to = from] = range.split('-').map((code) => WEEKDAY_CODES.indexOf(code));
  return Array.from({ length: ((to - from + 7) % 7) + 1 }, (_, step) => (from + step) % 7);
}

function monthlyIn(item: string): GridRule['monthly'] {
  const weekday = WEEKDAY_CODES.indexOf(item.slice(0, 2));
  return (item.match(/-?\d/g) ?? []).map((nth) => ({ weekday, nth: Number(nth) }));
}

function toRule({ groups = {} }: RegExpExecArray): GridRule | undefined {
  const { separator, dates, easter, offset = 0, days, ending = '' } = groups;
  const hours = readEnding(ending);
  const periods = dates?.split(/, ?/).map(readPeriod) ?? [];
  const items: string[] = days?.match(new RegExp(DAYS, 'g')) ?? [];
  if (!hours || !periods.every((period) => period !== undefined)) return undefined;
  return {
    separator: separator || ';',
    periods,
    easter: easter ? Number(offset) : undefined,
    weekdays: [
      ...new Set((days ? items.filter((item) => !/PH|\[/.test(item)) : ['Mo-Su']).flatMap(weekdaysIn)),
    ],
    monthly: items.flatMap(monthlyIn),
    holidays: items.includes('PH'),
    everyDay: !days,
    hours,
  };
}

/** Undefined unless the whole expression is made of such rules. */
export function readGridRules(expression: string): GridRule[] | undefined {
  const text = expression.trim().replace(/\s+/g, ' ').replace(/;$/, '');
  const matches = [...text.matchAll(RULE)];
  const isWhole = /^[\w"]/.test(text) && matches.map(([match]) => match).join('') === text;
  const rules = matches.map(toRule);
  return isWhole && rules.every((rule) => rule !== undefined) ? rules : undefined;
}
