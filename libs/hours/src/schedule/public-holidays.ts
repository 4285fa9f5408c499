import { type Day, DAY_MS, dayOf, partsOf } from '@metroon/dates';
import { LRUCache } from 'lru-cache';
import { holidayLibrary } from './holiday-library';

const years = new LRUCache<string, Map<Day, string>>({ max: 2048 });

/** A feast that runs from sunset to sunset counts for its daylight; a free afternoon does not count. */
const DAYLIGHT = { from: DAY_MS / 4, to: (DAY_MS * 2) / 3 };

/** The most days that a holiday which began in December can reach into the new year. */
const NEW_YEAR_OVERRUN = 10;

export class PublicHolidays {
  constructor(
    private readonly country: string | undefined,
    private readonly region: string | undefined,
  ) {}

  nameOn(day: Day, lang = 'en'): string | undefined {
    const { year } = partsOf(day);
    // date-holidays misreads short years, and its Persian calendar throws for distant ones.
    if (!(year > 1000 && year < 3000)) return undefined;
    const name = this.inYear(year, lang).get(day);
    return name ?? (day - dayOf(year, 1, 1) < NEW_YEAR_OVERRUN ? this.inYear(year - 1, lang).get(day) : name);
  }

  private inYear(year: number, lang: string): Map<Day, string> {
    const key = `${this.country}/${this.region}/${year}/${lang}`;
    let names = years.get(key);
    if (!names) {
      names = this.load(year, lang);
      years.set(key, names);
    }
    return names;
  }

  private load(year: number, lang: string): Map<Day, string> {
    const names = new Map<Day, string>();
    if (!this.country) return names;
    const holidays = new (holidayLibrary())({ country: this.country, state: this.region });
    // In UTC its instants are plain calendar dates, whatever the zone of the site or the process.
    holidays.setTimezone('UTC');
    for (const { type, start, end, name } of holidays.getHolidays(year, lang)) {
      if (type !== 'public') continue;
      const first = Math.ceil((start.getTime() - DAYLIGHT.from) / DAY_MS);
      const last = Math.floor((end.getTime() - DAYLIGHT.to) / DAY_MS);
      for (let day = first; day <= last; day++) if (!names.has(day)) names.set(day, name);
    }
    return names;
  }
}
