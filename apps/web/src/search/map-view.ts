import type { Bounds, InstitutionList } from '@metroon/model';
import L from 'leaflet';
import type { Viewport } from './get-pins';
import { numbersIn } from './search-state';

/** A single result is shown with the towns around it. */
export const CLOSEST_FIT = 12;
const PADDING: L.PointTuple = [36, 36];
/** "Near me" without a radius shows this many of the nearest. */
const NEAREST_SHOWN = 5;
const WORLD: Bounds = [-150, -50, 170, 70];

export function toLeaflet([west, south, east, north]: Bounds): L.LatLngBounds {
  return L.latLngBounds([south, west], [north, east < west ? east + 360 : east]);
}

/** The same meridian, in the copy of the world that is nearest to another. */
export function beside(longitude: number, reference: number): number {
  return longitude + 360 * Math.round((reference - longitude) / 360);
}

export function boundsOf(bounds: L.LatLngBounds): Bounds {
  const round = (degrees: number): number => Number(degrees.toFixed(5));
  return [
    round(bounds.getWest()),
    round(Math.max(-90, bounds.getSouth())),
    round(bounds.getEast()),
    round(Math.min(90, bounds.getNorth())),
  ];
}

/** The visible area with a margin, so that the pins are already loaded after a small move. */
export function viewportOf(map: L.Map): Viewport {
  return { zoom: map.getZoom(), bounds: boundsOf(map.getBounds().pad(0.15)) };
}

export function addressOf(map: L.Map): string {
  const { lat, lng } = map.getCenter();
  const digits = Math.ceil(map.getZoom() / 3) + 1;
  return `${map.getZoom()}/${Number(lat.toFixed(digits))}/${Number(lng.toFixed(digits))}`;
}

export function searchedPoint(state: URLSearchParams): L.LatLng | undefined {
  const [latitude, longitude = 0] = numbersIn(state, 'near', 2) ?? [];
  return latitude === undefined ? undefined : L.latLng(latitude, longitude);
}

function boundsFor(state: URLSearchParams, results: InstitutionList): L.LatLngBounds {
  const near = searchedPoint(state);
  const radiusKm = Number(state.get('radiusKm'));
  if (!near) return toLeaflet(results.extent ?? WORLD);
  if (radiusKm > 0) return near.toBounds(Math.min(radiusKm, 5000) * 2000);
  const nearest = results.items
    .slice(0, NEAREST_SHOWN)
    .flatMap(({ latitude, longitude }) =>
      latitude === null ? [] : [L.latLng(latitude, beside(longitude ?? 0, near.lng))],
    );
  return L.latLngBounds([near, ...nearest]);
}

/** Moves the map to where the address says, or else to what the search found. */
export function followSearch(map: L.Map, state: URLSearchParams, results: InstitutionList | undefined): void {
  const [zoom, latitude = 0, longitude = 0] = numbersIn(state, 'map', 3) ?? [];
  const area = numbersIn(state, 'bbox', 4) as Bounds | undefined;
  if (zoom !== undefined) map.setView([latitude, longitude], zoom, { animate: false });
  else if (area) map.fitBounds(toLeaflet(area), { animate: false });
  else if (results)
    map.fitBounds(boundsFor(state, results), { padding: PADDING, maxZoom: CLOSEST_FIT, animate: false });
}
