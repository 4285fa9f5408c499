import { distanceKm, longitudeRanges } from './geometry';

it('measures along the great circle, also across the 180th meridian', () => {
  const at = (latitude, longitude) => ({ latitude, longitude });
  expect(distanceKm(at(0, 0), at(90, 0))).toBeCloseTo(10_007.6, 0);
  expect(distanceKm(at(0, 179.5), at(0, -179.5))).toBeCloseTo(111.2, 0);
});

it.each([
  [2, 3, '2,3'],
  [170, -170, '170,180 -180,-170'],
  [170, 190, '170,180 -180,-170'],
  [-200, 200, '-180,180'],
])('reads the longitudes from %d to %d', (west, east, ranges) => {
  expect(longitudeRanges(west, east).join(' ')).toBe(ranges);
});
