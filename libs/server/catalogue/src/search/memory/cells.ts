import type { Bounds } from '@metroon/model';
import type { SiteRows } from './site-rows';

/** A group of pins, placed at their centre. `row` is meaningful only when `count` is 1. */
export interface Cluster {
  count: number;
  latitude: number;
  longitude: number;
  bbox: Bounds;
  row: number;
}

const BITS = 13;
// The offsets of a cell's fields in `cells`.
const COUNT = 0;
const X = 1;
const Y = 2;
const LATITUDE = 3;
const LONGITUDE = 4;
const WEST = 5;
const SOUTH = 6;
const EAST = 7;
const NORTH = 8;
const ROW = 9;
const STRIDE = 10;

/** A hash table of cells, used anew by each call. */
const cells = new Float64Array(STRIDE << BITS);

/**
 * The pins in each cell of a Web Mercator grid with `across` cells around the world, the fullest first.
 * Undefined if they fill more than `most` cells, which must be under 4,000.
 */
export function cellsOf(
  sites: SiteRows,
  pins: Int32Array,
  across: number,
  most: number,
): Cluster[] | undefined {
  const used: number[] = [];
  for (let index = 0; index < pins.length && used.length <= most; index++) {
    const row = pins[index]!;
    const x = Math.floor(sites.x[row]! * across);
    const y = Math.floor(sites.y[row]! * across);
    const latitude = sites.latitude[row]!;
    const longitude = sites.longitude[row]!;
    let cell = ((Math.imul(x, 0x9e3779b1) ^ Math.imul(y, 0x85ebca6b)) >>> (32 - BITS)) * STRIDE;
    while (cells[cell + COUNT] !== 0 && (cells[cell + X] !== x || cells[cell + Y] !== y))
      cell = (cell + STRIDE) % cells.length;
    if (cells[cell + COUNT] === 0) {
      cells.set([0, x, y, 0, 0, longitude, latitude, longitude, latitude, row], cell);
      used.push(cell);
    }
    cells[cell + COUNT]!++;
    cells[cell + LATITUDE]! += latitude;
    cells[cell + LONGITUDE]! += longitude;
    if (longitude < cells[cell + WEST]!) cells[cell + WEST] = longitude;
    if (longitude > cells[cell + EAST]!) cells[cell + EAST] = longitude;
    if (latitude < cells[cell + SOUTH]!) cells[cell + SOUTH] = latitude;
    if (latitude > cells[cell + NORTH]!) cells[cell + NORTH] = latitude;
  }
  const clusters = used.length > most ? undefined : used.map(clusterAt);
  for (const cell of used) cells[cell + COUNT] = 0;
  return clusters?.sort((a, b) => b.count - a.count || a.bbox[0] - b.bbox[0] || a.bbox[1] - b.bbox[1]);
}

function clusterAt(cell: number): Cluster {
  const count = cells[cell + COUNT]!;
  return {
    count,
    latitude: cells[cell + LATITUDE]! / count,
    longitude: cells[cell + LONGITUDE]! / count,
    bbox: [cells[cell + WEST]!, cells[cell + SOUTH]!, cells[cell + EAST]!, cells[cell + NORTH]!],
    row: cells[cell + ROW]!,
  };
}
