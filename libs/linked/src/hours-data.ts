import { sameValue, type OpeningDay, type SiteVisit } from '@metroon/model';

export type SiteHours = Pick<SiteVisit, 'weeks' | 'regularWeek' | 'notices'>;
type Times = { opens: string; closes: string };

const TYPE = { '@type': 'OpeningHoursSpecification' };
const CLOSED: Times = { opens: '00:00', closes: '00:00' };
export const DAY_NAMES = ['Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday', 'Sunday'];
const DAYS = DAY_NAMES.map((day) => `https://schema.org/${day}`);

const weekdayOf = (date: string): number => (new Date(date).getUTCDay() + 6) % DAYS.length;

function openTimes(intervals: OpeningDay['intervals']): Times[] {
  return intervals
    .filter(({ state }) => state === 'open')
    .map(({ from, to }) => ({ opens: from, closes: to === '24:00' ? '23:59' : to }));
}

function dated(date: string, times: Times[]): object[] {
  return times.map((one) => ({
    ...TYPE,
    dayOfWeek: DAYS[weekdayOf(date)],
    ...one,
    validFrom: date,
    validThrough: date,
  }));
}

/** The regular week with its dated exceptions. Where there is none, the week on the page, each day valid on its date. */
export function hoursData(visit: SiteHours | undefined): object {
  const days = visit?.weeks.find(({ service }) => service === 'readingRoom')?.days ?? [];
  const regular = visit?.regularWeek?.map(openTimes);
  const closures = (visit?.notices ?? [])
    .filter(({ closed }) => closed)
    .map(({ to, from = to }) => ({ ...TYPE, ...CLOSED, validFrom: from, validThrough: to }));
  const usual = regular
    ? regular.flatMap((times, day) => times.map((one) => ({ ...TYPE, dayOfWeek: DAYS[day], ...one })))
    : days.flatMap(({ date, intervals }) => dated(date, openTimes(intervals)));
  const exceptions = days.flatMap(({ date, intervals }) => {
    const times = openTimes(intervals);
    const listed = closures.some(({ validFrom, validThrough }) => validFrom <= date && date <= validThrough);
    if (!regular || listed || sameValue(times, regular[weekdayOf(date)])) return [];
    return dated(date, times.length > 0 ? times : [CLOSED]);
  });
  const special = [...exceptions, ...closures];
  return {
    openingHoursSpecification: usual.length > 0 ? usual : undefined,
    specialOpeningHoursSpecification: special.length > 0 ? special : undefined,
  };
}
