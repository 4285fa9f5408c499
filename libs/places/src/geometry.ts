export interface Point {
  latitude: number;
  longitude: number;
}

export const EARTH_RADIUS_KM = 6371.0088;
/** Web Mercator ends here, where the world is square. */
const MERCATOR_LIMIT = 85.0511;

const radians = (degrees: number): number => (degrees * Math.PI) / 180;

/** Along the great circle. */
export function distanceKm(a: Point, b: Point): number {
  const haversine =
    Math.sin(radians(b.latitude - a.latitude) / 2) ** 2 +
    Math.cos(radians(a.latitude)) *
      Math.cos(radians(b.latitude)) *
      Math.sin(radians(b.longitude - a.longitude) / 2) ** 2;
  return 2 * EARTH_RADIUS_KM * Math.asin(Math.sqrt(Math.min(1, haversine)));
}

/** Web Mercator, from 0 to 1 eastwards and southwards. */
export function mercator({ latitude, longitude }: Point): { x: number; y: number } {
  const sine = Math.sin(radians(Math.max(-MERCATOR_LIMIT, Math.min(MERCATOR_LIMIT, latitude))));
  return { x: longitude / 360 + 0.5, y: 0.5 - Math.atanh(sine) / (2 * Math.PI) };
}

function wrapLongitude(longitude: number): number {
  return Math.abs(longitude) <= 180 ? longitude : ((((longitude + 180) % 360) + 360) % 360) - 180;
}

/**
 * The longitudes from west to east, as one range or as two across the 180th meridian.
 * That crossing may be written `170,-170`, as GeoJSON does, or `170,190`, as web maps do.
 */
export function longitudeRanges(west: number, east: number): [number, number][] {
  if (east - west >= 360) return [[-180, 180]];
  const from = wrapLongitude(west);
  const to = wrapLongitude(east);
  return from <= to
    ? [[from, to]]
    : [
        [from, 180],
        [-180, to],
      ];
}
