import type { Bounds, InstitutionSummary } from '@metroon/model';
import L from 'leaflet';
import { useEffect } from 'react';
import { beside, searchedPoint, toLeaflet } from './map-view';
import { numbersIn } from './search-state';
import { useSearch } from './use-search';

const OUTLINE = { className: 'search-outline', interactive: false };

function ring(position: L.LatLngExpression, className: string): L.Marker {
  return L.marker(position, {
    icon: L.divIcon({ className, iconSize: undefined }),
    interactive: false,
    keyboard: false,
    zIndexOffset: -1000,
  });
}

/** Draws where the search is looking, and rings the result that the visitor points at in the list. */
export function useSearchOutline(map: L.Map | undefined, pointedAt: InstitutionSummary | undefined): void {
  const { state } = useSearch();

  useEffect(() => {
    if (!map) return undefined;
    const near = searchedPoint(state);
    const radius = Number(state.get('radiusKm')) * 1000;
    const area = numbersIn(state, 'bbox', 4) as Bounds | undefined;
    const shapes = L.layerGroup().addTo(map);
    if (near) ring(near, 'search-origin').addTo(shapes);
    if (near && radius > 0) L.circle(near, { ...OUTLINE, radius }).addTo(shapes);
    if (area) L.rectangle(toLeaflet(area), OUTLINE).addTo(shapes);
    return () => {
      shapes.remove();
    };
  }, [map, state]);

  useEffect(() => {
    const { latitude, longitude } = pointedAt ?? {};
    if (!map || typeof latitude !== 'number' || typeof longitude !== 'number') return undefined;
    const marker = ring([latitude, beside(longitude, map.getCenter().lng)], 'pin-pointer').addTo(map);
    return () => {
      marker.remove();
    };
  }, [map, pointedAt]);
}
