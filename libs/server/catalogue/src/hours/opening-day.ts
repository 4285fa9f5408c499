import type { DayInterval } from '@metroon/hours';
import type { OpeningDay } from '@metroon/model';
import { clock, isUnstatedHoliday, type KeyedTimetable } from '@metroon/store';

export function byClock(intervals: DayInterval[]): OpeningDay['intervals'] {
  return intervals.map(({ from, to, ...rest }) => ({ from: clock(from), to: clock(to), ...rest }));
}

export function dayOf(keyed: KeyedTimetable, date: string, lang: string): OpeningDay {
  return {
    date,
    holiday: keyed.timetable.holidayOn(date, lang),
    holidayUnstated: isUnstatedHoliday(keyed, date) || undefined,
    intervals: byClock(keyed.timetable.day(date)),
  };
}
