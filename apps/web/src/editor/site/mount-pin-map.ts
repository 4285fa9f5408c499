import { isApproximate, type Position } from '@metroon/model';
import L from 'leaflet';
import { createMap } from '../../map/create-map';
import type { MapSetup } from '../../map/map-setup';
import { pinMarker } from '../../map/pin-marker';

const WORLD_ZOOM = 1;
const TOWN_ZOOM = 10;
const STREET_ZOOM = 16;

export interface PinMap {
  show(position: Position | undefined): void;
  remove(): void;
}

/** A map whose one pin is dragged, or put down with a click. */
export function mountPinMap(
  element: HTMLElement,
  setup: MapSetup,
  label: string,
  onMove: (latitude: number, longitude: number) => void,
): PinMap {
  let streets = setup.streetTiles?.byDefault ?? false;
  let marker: L.Marker | undefined;
  const centre = (): void => {
    if (marker) map.setView(marker.getLatLng(), streets ? STREET_ZOOM : TOWN_ZOOM, { animate: false });
  };
  const { map, showStreets } = createMap(element, setup, {
    center: [30, 10],
    zoom: WORLD_ZOOM,
    scrollWheelZoom: false,
    doubleClickZoom: false,
    // On a phone, dragging with one finger must scroll the page and not the map.
    dragging: !L.Browser.mobile,
    onStreets: (shown) => {
      streets = shown;
      centre();
    },
  });
  showStreets(streets);
  const move = (point: L.LatLng): void => {
    const { lat, lng } = point.wrap();
    onMove(Number(Math.max(-90, Math.min(90, lat)).toFixed(6)), Number(lng.toFixed(6)));
  };
  map.on('click', ({ latlng }) => move(latlng));
  // It may be mounted inside a folded section, where it has no size.
  const resizes = new ResizeObserver(() => map.invalidateSize());
  resizes.observe(element);
  return {
    show(position) {
      const wasPlaced = marker !== undefined;
      marker?.remove();
      marker = undefined;
      if (!position) return;
      const pin = pinMarker([position.latitude, position.longitude], {
        label,
        approximate: isApproximate(position),
      });
      pin.options.draggable = true;
      marker = pin.on('dragend', () => move(pin.getLatLng())).addTo(map);
      if (!wasPlaced || !map.getBounds().contains(pin.getLatLng())) centre();
    },
    remove() {
      resizes.disconnect();
      map.remove();
    },
  };
}
