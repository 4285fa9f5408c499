import L from 'leaflet';
import { BaseLayer } from './base-layer';
import { creditParts } from './map-credit';
import type { MapSetup } from './map-setup';

export const MAX_ZOOM = 18;
const BASE_CREDIT =
  '<a href="https://www.geonames.org/">GeoNames</a> · <a href="https://www.naturalearthdata.com/">Natural Earth</a>';

/** Leaflet takes an attribution as HTML. */
function asHtml(credit: string): string {
  const line = document.createElement('span');
  for (const { text, href } of creditParts(credit))
    line.append(href ? Object.assign(document.createElement('a'), { href, textContent: text }) : text);
  return line.innerHTML;
}

export interface BaseMap {
  map: L.Map;
  showStreets(shown: boolean): void;
}

/** A map on the bundled base, with a button for street tiles where the operator offers them. */
export function createMap(
  element: HTMLElement,
  { lang, streetTiles, labels }: MapSetup,
  options: L.MapOptions & { onStreets?: (shown: boolean) => void },
): BaseMap {
  const animate = !matchMedia('(prefers-reduced-motion: reduce)').matches;
  const map = L.map(element, {
    minZoom: 1,
    maxZoom: MAX_ZOOM,
    zoomControl: false,
    zoomAnimation: animate,
    fadeAnimation: animate,
    ...options,
  });
  map.attributionControl.setPrefix(false);
  L.control.zoom({ zoomInTitle: labels.zoomIn, zoomOutTitle: labels.zoomOut }).addTo(map);

  L.control.scale({ imperial: false, position: 'bottomright' }).addTo(map);

  const base = new BaseLayer(lang, BASE_CREDIT);
  const streets =
    streetTiles &&
    L.tileLayer(streetTiles.url, { maxZoom: MAX_ZOOM, attribution: asHtml(streetTiles.attribution) });
  const button = Object.assign(document.createElement('button'), {
    type: 'button',
    className: 'button map-button',
    textContent: labels.streets,
  });
  const showStreets = (shown: boolean): void => {
    const layer = (shown && streets) || base;
    for (const other of [base, streets]) if (other !== layer) other?.remove();
    layer.addTo(map);
    button.ariaPressed = String(layer === streets);
  };
  button.addEventListener('click', () => {
    const shown = button.ariaPressed !== 'true';
    showStreets(shown);
    options.onStreets?.(shown);
  });
  L.DomEvent.disableClickPropagation(button);
  if (streets) Object.assign(new L.Control({ position: 'bottomleft' }), { onAdd: () => button }).addTo(map);
  return { map, showStreets };
}
