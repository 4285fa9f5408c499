import { distanceKm, EARTH_RADIUS_KM, longitudeRanges } from '@metroon/places';
import type { Criteria } from '../criteria';
import type { SiteRows } from './site-rows';

const KM_PER_DEGREE = (EARTH_RADIUS_KM * Math.PI) / 180;

/** The part of the world that a search asks about. Without `bbox` and `radiusKm`, all of it. */
export class Area {
  /** Whether `roughly` is exact. */
  readonly isBox: boolean;
  private readonly south: number;
  private readonly north: number;
  private readonly west: number;
  private readonly east: number;

  constructor(private readonly criteria: Pick<Criteria, 'bbox' | 'near' | 'radiusKm'>) {
    const { bbox = { west: -180, south: -90, east: 180, north: 90 }, near, radiusKm } = criteria;
    const ranges = longitudeRanges(bbox.west, bbox.east);
    // The band of latitudes rules out most points before any distance is worked out.
    const reach = near && radiusKm !== undefined ? radiusKm / KM_PER_DEGREE + 1e-9 : Infinity;
    this.south = Math.max(bbox.south, (near?.latitude ?? 0) - reach);
    this.north = Math.min(bbox.north, (near?.latitude ?? 0) + reach);
    this.west = ranges[0]![0];
    this.east = ranges.at(-1)![1];
    this.isBox = reach === Infinity && this.west <= this.east;
  }

  /**
   * Writes the rows within its bounding box to `into`, and returns their number. The loop avoids branches,
   * which would often be mispredicted.
   */
  roughly({ latitude, longitude, size }: SiteRows, into: Int32Array): number {
    const { south, north } = this;
    const [west, east] = this.west <= this.east ? [this.west, this.east] : [-180, 180];
    let count = 0;
    for (let row = 0; row < size; row++) {
      const y = latitude[row]!;
      const x = longitude[row]!;
      into[count] = row;
      count += +(y >= south) & +(y <= north) & +(x >= west) & +(x <= east);
    }
    return count;
  }

  /** A site with no position has NaN for both, and is in no area. */
  has(latitude: number, longitude: number): boolean {
    const { west, east } = this;
    if (!(latitude >= this.south && latitude <= this.north)) return false;
    if (west <= east ? longitude < west || longitude > east : longitude < west && longitude > east)
      return false;
    const { near, radiusKm } = this.criteria;
    return !near || radiusKm === undefined || distanceKm(near, { latitude, longitude }) <= radiusKm;
  }
}
