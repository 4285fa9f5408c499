import { DAY_MS } from '@metroon/dates';
import { LRUCache } from 'lru-cache';

/** The offsets from UTC during one UTC day. No zone changes its clocks twice in a day. */
interface Offsets {
  before: number;
  changeAt: number;
  after: number;
}

/** Instants and clock readings are both milliseconds; a reading counts as though the zone were UTC. */
export class Zone {
  private readonly format: Intl.DateTimeFormat;
  private readonly days = new LRUCache<number, Offsets>({ max: 512 });

  constructor(timeZone: string) {
    this.format = new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' });
  }

  readingAt(instant: number): number {
    const { before, changeAt, after } = this.offsetsAround(instant);
    return instant + (instant < changeAt ? before : after);
  }

  /**
   * The latest clock reading so far. It pauses while the clocks repeat an hour, so that a site that has
   * closed does not reopen.
   */
  furthestReadingAt(instant: number): number {
    let furthest = this.readingAt(instant);
    for (const { before, changeAt } of [this.offsetsAround(instant - DAY_MS), this.offsetsAround(instant)]) {
      if (changeAt <= instant) furthest = Math.max(furthest, changeAt + before - 1);
    }
    return furthest;
  }

  /** When the clocks first show the reading, or jump over it. */
  instantOf(reading: number): number {
    for (const near of [reading - DAY_MS, reading, reading + DAY_MS]) {
      const { before, changeAt, after } = this.offsetsAround(near);
      if (before === after) continue;
      return reading - before < changeAt ? reading - before : Math.max(changeAt, reading - after);
    }
    return reading - this.offsetsAround(reading).before;
  }

  private offsetsAround(instant: number): Offsets {
    const start = Math.floor(instant / DAY_MS) * DAY_MS;
    let offsets = this.days.get(start);
    if (!offsets) {
      offsets = this.measure(start, start + DAY_MS);
      this.days.set(start, offsets);
    }
    return offsets;
  }

  private measure(start: number, end: number): Offsets {
    const before = this.offsetAt(start);
    const after = this.offsetAt(end);
    if (before === after) return { before, changeAt: Infinity, after };
    let early = start;
    let late = end;
    while (late - early > 1) {
      const middle = Math.floor((early + late) / 2);
      if (this.offsetAt(middle) === before) early = middle;
      else late = middle;
    }
    return { before, changeAt: late, after };
  }

  private offsetAt(instant: number): number {
    const [, sign, hours = 0, minutes = 0, seconds = 0] =
      /GMT([+\u2212-])(\d+):(\d+)(?::(\d+))?/.exec(this.format.format(instant)) ?? [];
    return (sign === '+' ? 1000 : -1000) * (Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds));
  }
}

const zones = new LRUCache<string, Zone>({ max: 1024, memoMethod: (timeZone) => new Zone(timeZone) });

/** Throws a RangeError for a name that is not a time zone. */
export function zoneNamed(timeZone: string): Zone {
  return zones.memo(timeZone);
}

export const isTimeZone = (name: string): boolean => zoneIfKnown(name) !== undefined;

/** One site with a misspelt zone must not fail a search over all of them. */
export function zoneIfKnown(timeZone: string): Zone | undefined {
  try {
    return zoneNamed(timeZone);
  } catch {
    return undefined;
  }
}
