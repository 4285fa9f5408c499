import { Raw, type FindOperator } from 'typeorm';

// Expiry goes by the database's clock, because the clocks of the processes that share it may differ.

type Unit = 'second' | 'day';

/** A column value: the time that lies so far ahead. */
export const fromNow =
  (amount: number, unit: Unit): (() => string) =>
  () =>
    `now() + ${amount} * interval '1 ${unit}'`;

/** A condition on a time column. */
export const isPast = (): FindOperator<Date> => Raw((column) => `${column} < now()`) as FindOperator<Date>;

/** A condition on a time column. */
export const isOlderThan = (days: number): FindOperator<Date> =>
  Raw((column) => `${column} <= now() - make_interval(days => :days)`, { days }) as FindOperator<Date>;
