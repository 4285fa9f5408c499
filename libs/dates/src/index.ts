export * from './day-arithmetic';
export { yearOf } from './iso';
export { readDates } from './read-dates';
export { readNormalDates } from './read-normal-dates';
export type { DateReading } from './reading';
