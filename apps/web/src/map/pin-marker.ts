import type { OpenStatus } from '@metroon/model';
import L from 'leaflet';

interface Pin {
  /** What a screen reader and a tooltip say. */
  label: string;
  /** Shown inside a cluster. */
  number?: string;
  approximate?: boolean;
  state?: OpenStatus['state'];
  onChoose?: () => void;
}

export function pinMarker(
  position: L.LatLngExpression,
  { label, number = '', approximate, state = 'unknown', onChoose }: Pin,
): L.Marker {
  const size = number ? Math.min(44, 24 + number.length * 4) : 24;
  const html = Object.assign(document.createElement('span'), { textContent: number, ariaHidden: 'true' });
  const className = [
    'pin',
    number ? 'pin-cluster' : 'pin-single',
    approximate ? 'pin-approximate' : '',
    state === 'unknown' ? '' : `status-${state}`,
  ].join(' ');
  const marker = L.marker(position, {
    icon: L.divIcon({ html, className, iconSize: [size, size] }),
    title: label,
    keyboard: onChoose !== undefined,
  });
  if (!onChoose) return marker;
  marker.on('add', () => marker.getElement()?.setAttribute('aria-label', label));
  marker.on('click', onChoose);
  marker.on('keydown', ({ originalEvent }: L.LeafletKeyboardEvent) => {
    if (originalEvent.key !== 'Enter' && originalEvent.key !== ' ') return;
    originalEvent.preventDefault();
    onChoose();
  });
  return marker;
}
