import tzLookup from '@photostructure/tz-lookup';
import { countryAt } from './country';
import type { Point } from './geometry';

/** Whole days in January and July, to compare zones in and out of summer time. */
const PROBES = [Date.UTC(2030, 0, 15), Date.UTC(2030, 6, 15)];

const countryZones = new Map<string, { zones: string[]; only: string | undefined }>();

function zonesOf(country: string): { zones: string[]; only: string | undefined } {
  let known = countryZones.get(country);
  if (!known) {
    const zones =
      (
        new Intl.Locale(`und-${country}`) as Intl.Locale & { getTimeZones(): string[] | undefined }
      ).getTimeZones() ?? [];
    const clocks = new Set(
      zones.map((timeZone) =>
        PROBES.map((instant) => new Date(instant).toLocaleString('en', { timeZone })).join(),
      ),
    );
    countryZones.set(country, (known = { zones, only: clocks.size === 1 ? zones[0] : undefined }));
  }
  return known;
}

/** The zone of a position, or without one that of a country with a single clock. */
export function timeZoneAt(position: Point | undefined, country: string | undefined): string | undefined {
  const { only } = country ? zonesOf(country) : {};
  if (!position) return only;
  const zone = tzLookup(position.latitude, position.longitude);
  // The map of time zones is coarse, and may give a border town the neighbouring country's zone.
  const isHome = country !== undefined && countryAt(position) === country;
  return only && isHome ? only : zone;
}
