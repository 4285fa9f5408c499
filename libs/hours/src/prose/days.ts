import { type Cursor, RANGE } from './cursor';
import { is } from './token';

/** Days are held as they are written in a schedule: `Mo`, `Th[1]` or `PH`. */
export const WEEK = ['Mo', 'Tu', 'We', 'Th', 'Fr', 'Sa', 'Su'];
export const HOLIDAY = 'PH';

function names(days: readonly number[]): string[] {
  return days.flatMap((day) => WEEK[day % 7] ?? []);
}

function readNth(cursor: Cursor): string[] | undefined {
  // Arabic puts the ordinal after the day.
  let day = cursor.take('day');
  const leading = day !== undefined;
  const positions = [];
  do {
    const position = cursor.take('ordinal', 'number');
    if (!position || position.value > 5 || position.value === 0) return undefined;
    positions.push(position);
  } while (cursor.take('and', 'comma'));
  day ??= cursor.take('day');
  if (day?.days.length !== 1) return undefined;
  const loose = leading || positions.some(({ kind }) => kind === 'number');
  const part = is(cursor.peek(), 'morning', 'afternoon') && is(cursor.peek(1), 'ofMonth');
  if (part && is(cursor.peek(2), 'number', 'from')) cursor.index++;
  if (!cursor.take('ofMonth') && loose) return undefined;
  const [name] = names(day.days);
  return positions.map(({ value }) => `${name}[${value}]`);
}

function readRange(cursor: Cursor): string[] | undefined {
  const from = cursor.take('from');
  const first = cursor.take('day');
  if (!first) return undefined;
  const days = [...first.days];
  let joints = 0;
  while (first.days.length === 1 && is(cursor.peek(), ...RANGE) && is(cursor.peek(1), 'day')) {
    cursor.index++;
    days.push(...(cursor.take('day')?.days ?? []));
    joints++;
  }
  if (joints === 0 && from) return undefined;
  // "Lu-Me-Ve" is a list.
  if (joints !== 1) return names(days);
  const [start = 0, end = 0] = days;
  if (days.length > 2 || start === end) return undefined;
  return names(Array.from({ length: ((end - start + 7) % 7) + 1 }, (_, step) => start + step));
}

export function readDays(cursor: Cursor): string[] | undefined {
  if (cursor.take('holiday')) return [HOLIDAY];
  const days = cursor.attempt(readNth) ?? cursor.attempt(readRange);
  if (days?.length !== 7) return days;
  // "Tous les jours du lundi au vendredi" means the narrower of the two.
  const narrower = cursor.attempt(() => {
    cursor.take('comma');
    return readRange(cursor);
  });
  return narrower ?? days;
}
