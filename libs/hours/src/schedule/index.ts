export { addDays } from '@metroon/dates';
export { holidayRegionOf } from './holiday-region';
export type { DayInterval } from './intervals';
export { instantOf, localTime } from './local-time';
export { hasNightHours } from './night-hours';
export { checkSchedule } from './syntax/parse';
export { Timetable, type TimetableDefinition } from './timetable';
export { isTimeZone } from './zone';
export { TimetableSet, type OpenTest } from './timetable-set';
