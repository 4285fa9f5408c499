import type { Bounds, MapFeature } from '@metroon/model';
import type { TFunction } from 'i18next';
import L from 'leaflet';
import { MAX_ZOOM } from '../map/create-map';
import { pinMarker } from '../map/pin-marker';
import { statusText } from '../page/open-status';
import { beside, CLOSEST_FIT, toLeaflet } from './map-view';

/** A point on the map, and the box in which its institutions are found. */
export interface Spot {
  position: L.LatLng;
  bbox: Bounds;
}

/** Pins closer than this at the last zoom level never come apart. */
const INSEPARABLE_PIXELS = 80;

/** The markers of a map. One that stays from view to view keeps its element, and with it the keyboard's focus. */
export class PinLayer {
  private markers = new Map<string, L.Marker>();

  constructor(
    private readonly map: L.Map,
    private readonly t: TFunction,
    private readonly onOpen: (spot: Spot) => void,
  ) {}

  show(features: MapFeature[]): void {
    const centre = this.map.getCenter().lng;
    const before = this.markers;
    this.markers = new Map();
    for (const feature of features) {
      const [longitude, latitude] = feature.geometry.coordinates;
      const position = L.latLng(latitude, beside(longitude, centre));
      const key = JSON.stringify([position, feature.bbox, feature.properties]);
      this.markers.set(key, before.get(key) ?? this.marker(feature, position).addTo(this.map));
      before.delete(key);
    }
    for (const marker of before.values()) {
      if (marker.getElement() === document.activeElement)
        this.map.getContainer().focus({ preventScroll: true });
      marker.remove();
    }
  }

  private marker(
    {
      properties: {
        count,
        name,
        approximate,
        state = 'unknown',
        nextChange = null,
        hoursUnconfirmed = false,
        holidayUnstated,
      },
      bbox,
    }: MapFeature,
    position: L.LatLng,
  ): L.Marker {
    const onChoose = (): void => this.choose({ position, bbox });
    const status =
      state !== 'unknown' &&
      statusText(
        { state, nextChange, hoursUnconfirmed, holidayUnstated },
        this.t,
        document.documentElement.lang,
      );
    if (name)
      return pinMarker(position, {
        label: [name.text, status].filter(Boolean).join(' – '),
        approximate,
        state,
        onChoose,
      });
    return pinMarker(position, {
      label: this.t('map.cluster', { number: count }),
      number: this.t('results.number', { number: count }),
      onChoose,
    });
  }

  private choose(spot: Spot): void {
    const { map } = this;
    const [west, south, east, north] = spot.bbox;
    const bounds = toLeaflet([
      beside(west, spot.position.lng),
      south,
      beside(east, spot.position.lng),
      north,
    ]);
    const apart = map
      .project(bounds.getNorthWest(), MAX_ZOOM)
      .distanceTo(map.project(bounds.getSouthEast(), MAX_ZOOM));
    if (apart < INSEPARABLE_PIXELS || map.getZoom() === MAX_ZOOM) return this.onOpen(spot);
    // The bundled map has no streets, so it goes no closer than it takes to tell the pins apart.
    const apartAt = Math.ceil(MAX_ZOOM - Math.log2(apart / (2 * INSEPARABLE_PIXELS)));
    const zoom = Math.min(
      map.getBoundsZoom(bounds, false, L.point(120, 120)),
      Math.max(CLOSEST_FIT, apartAt),
    );
    map.setView(bounds.getCenter(), Math.max(map.getZoom() + 1, zoom));
  }
}
