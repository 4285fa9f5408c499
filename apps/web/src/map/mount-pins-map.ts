import L from 'leaflet';
import { createMap } from './create-map';
import { pinMarker } from './pin-marker';
import type { PinsMapData } from './pins-map';

/** The bundled map has towns and no streets, so it is shown from farther away. */
const TOWN_ZOOM = 9;
const STREET_ZOOM = 16;

export function mountPinsMap(element: HTMLElement): void {
  const { pins, ...setup } = JSON.parse(element.dataset.pinsMap ?? '') as PinsMapData;
  const bounds = L.latLngBounds(pins.map(({ latitude, longitude }) => [latitude, longitude]));
  const fit = (streets: boolean): void => {
    const maxZoom = streets && pins.every(({ approximate }) => !approximate) ? STREET_ZOOM : TOWN_ZOOM;
    map.fitBounds(bounds, { padding: [40, 40], maxZoom, animate: false });
  };
  // The mouse wheel and a finger must scroll the page and not this small map.
  const { map, showStreets } = createMap(element, setup, {
    scrollWheelZoom: false,
    dragging: !L.Browser.mobile,
    onStreets: fit,
  });
  const streets = setup.streetTiles?.byDefault ?? false;
  fit(streets);
  showStreets(streets);
  for (const { latitude, longitude, url, ...pin } of pins) {
    pinMarker([latitude, longitude], {
      ...pin,
      onChoose: url ? () => location.assign(url) : undefined,
    }).addTo(map);
  }
}
