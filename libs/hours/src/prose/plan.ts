import type { Slot } from './slots';

export interface Day {
  slots: Slot[];
  /** How many days were named with it: the narrower statement is the exception. */
  breadth: number;
}

export type Week = Map<string, Day>;

export interface Season {
  selectors: string[];
  week: Week;
}

/** All that a text says, before it is written as a schedule. */
export class Plan {
  readonly week: Week = new Map();
  readonly seasons: Season[] = [];
  /** No days means every day; no selectors means all year. */
  readonly closures: { selectors: string[]; days: string[] }[] = [];
  otherwiseByAppointment = false;

  get weeks(): Week[] {
    return [this.week, ...this.seasons.map(({ week }) => week)];
  }

  /** Whether one can ever come without an appointment. */
  get opensFreely(): boolean {
    const days = this.weeks.flatMap((week) => [...week.values()]);
    return days.some(({ slots }) => slots.some(({ appointment }) => !appointment));
  }

  weekOf(selectors: readonly string[]): Week {
    if (selectors.length === 0) return this.week;
    const known = this.seasons.find((season) => season.selectors.join() === selectors.join());
    if (known) return known.week;
    const week: Week = new Map();
    this.seasons.push({ selectors: [...selectors], week });
    return week;
  }

  /** A season falls back on the usual week, and a first Thursday on every Thursday. */
  slots(week: Week, day: string): Slot[] {
    const weekday = day.slice(0, 2);
    const found = week.get(day) ?? this.week.get(day) ?? week.get(weekday) ?? this.week.get(weekday);
    return found?.slots ?? [];
  }

  openDays(week: Week): string[] {
    const days = new Set([...this.week.keys(), ...week.keys()]);
    return [...days].filter((day) => this.slots(week, day).length > 0);
  }

  /** Replaces a day's slots, unless the change could not be worked out. */
  change(week: Week, day: string, change: (slots: Slot[]) => Slot[] | undefined): boolean {
    const slots = change(this.slots(week, day));
    if (slots) week.set(day, { slots, breadth: week.get(day)?.breadth ?? 1 });
    return slots !== undefined;
  }
}
