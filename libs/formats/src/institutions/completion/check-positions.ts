import { liesInCountry } from '@metroon/places';
import { warning, type Entry, type Problem } from '../../reading';

/** Turns round coordinates that lie in their country only when swapped, and reports those outside it. */
export function checkPositions({ record, at }: Entry): Problem[] {
  return record.sites.flatMap((site) => {
    const country = site.country ?? record.country;
    if (!site.position) return [];
    const { latitude, longitude } = site.position;
    const turned = { latitude: longitude, longitude: latitude, origin: 'swapped' as const };
    if (country && !liesInCountry(site.position, country)) {
      if (Math.abs(longitude) > 90 || !liesInCountry(turned, country)) {
        return [warning('outsideCountry', { latitude, longitude, country }, at)];
      }
      site.position = turned;
    }
    const { origin, ...point } = site.position;
    return origin === 'swapped' ? [warning('swappedCoordinates', point, at)] : [];
  });
}
