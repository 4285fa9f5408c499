/** Clock times of one day, from `00:00` to `24:00`. Where slots overlap, the one by appointment wins. */
export interface Slot {
  from: string;
  to: string;
  appointment: boolean;
}

/** Empty for a closed day. */
export type DayHours = Slot[];

export interface MonthDay {
  month: number;
  day: number;
}

/** Comes back every year, and may run across the new year. */
export interface YearlyPeriod {
  from: MonthDay;
  to: MonthDay;
}

export interface Season {
  periods: YearlyPeriod[];
  /** From Monday. An absent day keeps its usual hours. */
  week: (DayHours | undefined)[];
}

/** Such as the first Saturday of each month. Monday is 0, and the last is -1. */
export interface MonthlyDay {
  weekday: number;
  nth: number;
  hours: DayHours;
}

/** The schedules that a form can show. Each part overrides those before it. */
export interface HoursGrid {
  /** From Monday. */
  week: DayHours[];
  monthly: MonthlyDay[];
  seasons: Season[];
  /** Outside the hours of any day that is not closed. */
  otherwiseByAppointment: boolean;
  closedOnHolidays: boolean;
  closures: YearlyPeriod[];
  /** In days from Easter Sunday. */
  easterClosures: number[];
}

export const ANY_TIME_BY_APPOINTMENT: Slot = { from: '00:00', to: '24:00', appointment: true };

export function gridOf(week: DayHours[]): HoursGrid {
  return {
    week,
    monthly: [],
    seasons: [],
    otherwiseByAppointment: false,
    closedOnHolidays: false,
    closures: [],
    easterClosures: [],
  };
}

export function isWholeDay({ from, to }: Pick<Slot, 'from' | 'to'>): boolean {
  return from === '00:00' && to === '24:00';
}

/** In a leap year. */
export function lastDayOf(month: number): number {
  return new Date(Date.UTC(2000, month, 0)).getUTCDate();
}
