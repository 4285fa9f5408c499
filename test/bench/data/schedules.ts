import type { Random } from './random.ts';

export interface Schedule {
  id: number;
  /** In OpenStreetMap's syntax. */
  text: string;
  /** ISO weekdays, and minutes since midnight. */
  spans: { weekday: number; from: number; to: number }[];
  closedInAugust: boolean;
}

const DAYS = ['', 'Mo', 'Tu', 'We', 'Th', 'Fr', 'Sa'];
const WEEKS = ['12345', '1234', '2345', '234', '135', '24', '123', '3', '2', '4'];
const COUNT = 8000;

const clock = (minutes: number): string => new Date(minutes * 60_000).toISOString().slice(11, 16);

function makeSchedule(random: Random, id: number): Schedule {
  const time = (from: number, to: number): number => random.int(from * 2, to * 2) * 30;
  const day = (): [number, number][] =>
    random.chance(0.4)
      ? [
          [time(8, 10), time(12, 12.5)],
          [time(13, 14), time(16, 18)],
        ]
      : [[time(7.5, 10), time(13, 19)]];
  const week = Array.from(random.favour(WEEKS), Number);
  const rules = [{ days: week, hours: day() }];
  if (!week.includes(5) && random.chance(0.5)) rules.push({ days: [5], hours: day() });
  if (random.chance(0.2)) rules.push({ days: [6], hours: [[time(9, 10), time(12, 14)]] });
  const closedInAugust = random.chance(0.15);
  const parts = [
    ...rules.map(({ days, hours }) => {
      const times = hours.map((span) => span.map(clock).join('-'));
      return `${days.map((weekday) => DAYS[weekday]).join(',')} ${times.join(',')}`;
    }),
    ...(closedInAugust ? ['Aug off'] : []),
    ...(random.chance(0.5) ? ['PH off'] : []),
  ];
  const spans = rules.flatMap(({ days, hours }) =>
    days.flatMap((weekday) => hours.map(([from, to]) => ({ weekday, from, to }))),
  );
  return { id, text: parts.join('; '), spans, closedInAugust };
}

export function makeSchedules(random: Random): Schedule[] {
  const byText = new Map<string, Schedule>();
  while (byText.size < COUNT) {
    const schedule = makeSchedule(random, byText.size);
    if (!byText.has(schedule.text)) byText.set(schedule.text, schedule);
  }
  return [...byText.values()];
}
