import type { Edge, Part } from './phrases';
import { HOUR, NOON, type Span } from './times';

export interface Slot extends Span {
  appointment: boolean;
}

/** An appointment with no stated hours. */
export const ANY_TIME: Slot = { from: 0, to: 24 * HOUR, appointment: true };

export function isTimed(slots: readonly Slot[]): boolean {
  return slots.length > 0 && !slots.includes(ANY_TIME);
}

export function overlap(some: readonly Span[], others: readonly Span[]): boolean {
  return some.some((one) => others.some((other) => one.from < other.to && other.from < one.to));
}

export function without(slots: readonly Slot[], gap: Span): Slot[] {
  return slots
    .flatMap((slot) => [
      { ...slot, to: Math.min(slot.to, gap.from) },
      { ...slot, from: Math.max(slot.from, gap.to) },
    ])
    .filter(({ from, to }) => from < to);
}

/** The slots of one half of the day, or nothing if no break says where that half ends. */
export function partOf(slots: readonly Slot[], part: Part): Slot[] | undefined {
  if (slots.some(({ from, to }) => from < NOON && to > 14 * HOUR)) return undefined;
  return slots.filter(({ from }) => from < NOON === (part === 'morning'));
}

/** A bare time, as in "(17h le vendredi)", is taken as closing only if it cannot be opening. */
function isClosing(slots: readonly Slot[], time: number, endsWeek: boolean): boolean {
  const last = slots.at(-1);
  if (!last || slots.some(({ from }) => from === time)) return false;
  if (time >= 15 * HOUR || slots.some(({ to }) => to === time)) return true;
  if (time < NOON) return last.to <= 13 * HOUR && time >= 11 * HOUR;
  return last.to - time < time - last.from ? last.to - time <= 3 * HOUR : endsWeek && time <= 12.5 * HOUR;
}

export function withEdge(
  slots: readonly Slot[],
  time: number,
  edge: Edge,
  endsWeek: boolean,
): Slot[] | undefined {
  if (!isTimed(slots)) return undefined;
  if (edge === 'opens') {
    const [first, ...rest] = slots.filter(({ to }) => to > time);
    return first && [{ ...first, from: time }, ...rest];
  }
  if (edge === 'unsaid' && !isClosing(slots, time, endsWeek)) return undefined;
  const kept = slots.filter(({ from }) => from < time);
  const last = kept.pop();
  return last && [...kept, { ...last, to: time }];
}
