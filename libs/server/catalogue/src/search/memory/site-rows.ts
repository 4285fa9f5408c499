import { TimetableSet } from '@metroon/hours';
import { mercator } from '@metroon/places';
import { Numbering, withRoom } from '@metroon/search';
import type { SiteFacts } from '@metroon/store';

export const SITE = { approximate: 2, visitor: 4, unconfirmed: 8 } as const;
export const NO_TIMETABLE = -1;

/** The sites of all institutions, as columns. Those of one institution lie together. */
export class SiteRows {
  size = 0;
  readonly timetables = new TimetableSet();
  readonly serviceSets = new Numbering<string[]>();
  flags = new Uint8Array(0);
  /** The first row of its institution at the same point. That row stands for the pin. */
  pin = new Int32Array(0);
  owner = new Int32Array(0);
  services = new Int32Array(0);
  timetable = new Int32Array(0);
  latitude = new Float64Array(0);
  longitude = new Float64Array(0);
  /** Web Mercator, from 0 to 1. */
  x = new Float64Array(0);
  y = new Float64Array(0);

  /** Adds `count` rows, and returns the first. */
  reserve(count: number): number {
    const last = (this.size += count);
    this.flags = withRoom(this.flags, last);
    for (const name of ['pin', 'owner', 'services', 'timetable'] as const)
      this[name] = withRoom(this[name], last);
    for (const name of ['latitude', 'longitude', 'x', 'y'] as const) this[name] = withRoom(this[name], last);
    return last - count;
  }

  /** Takes rows off the map before they are rewritten or abandoned. */
  unpin(first: number, count: number): void {
    this.latitude.fill(NaN, first, first + count);
  }

  write(first: number, owner: number, sites: SiteFacts[]): void {
    sites.forEach(({ point, approximate, services, timetable, unconfirmed }, index) => {
      const row = first + index;
      const [latitude, longitude] = point ?? [NaN, NaN];
      const shares =
        index > 0 && this.latitude[row - 1] === latitude && this.longitude[row - 1] === longitude;
      this.flags[row] =
        (approximate ? SITE.approximate : 0) |
        (services ? SITE.visitor : 0) |
        (unconfirmed ? SITE.unconfirmed : 0);
      this.pin[row] = shares ? this.pin[row - 1]! : row;
      this.owner[row] = owner;
      this.services[row] = this.serviceSets.numberOf(services?.toSorted() ?? []);
      this.timetable[row] = timetable ? this.timetables.add(timetable) : NO_TIMETABLE;
      this.latitude[row] = latitude;
      this.longitude[row] = longitude;
      ({ x: this.x[row], y: this.y[row] } = mercator({ latitude, longitude }));
    });
  }
}
