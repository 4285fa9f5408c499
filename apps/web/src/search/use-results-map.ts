import type { InstitutionList } from '@metroon/model';
import type L from 'leaflet';
import { useEffect, useEffectEvent, useRef, useState, type RefObject } from 'react';
import { useTranslation } from 'react-i18next';
import { createMap, type BaseMap } from '../map/create-map';
import { mapSetup } from '../map/map-setup';
import { usePage } from '../page/page-context';
import type { Viewport } from './get-pins';
import { addressOf, followSearch, viewportOf } from './map-view';
import { useSearch } from './use-search';

/** A Leaflet map in an element, kept in step with the address. It is there only while it is on screen. */
export function useResultsMap(
  element: RefObject<HTMLElement | null>,
  results: InstitutionList | undefined,
): { map?: L.Map; viewport?: Viewport } {
  const { t } = useTranslation();
  const page = usePage();
  const { state, change, framed } = useSearch();
  const [base, setBase] = useState<BaseMap>();
  const [viewport, setViewport] = useState<Viewport>();
  const [visible, setVisible] = useState(false);
  /** Only the visitor's own moves go into the address. */
  const following = useRef(false);
  const written = useRef<string>(undefined);
  const streetsByDefault = page.streetTiles?.byDefault ?? false;

  useEffect(() => {
    const container = element.current;
    if (!container) return undefined;
    const onStreets = (shown: boolean): void =>
      change({ tiles: shown === streetsByDefault ? undefined : shown ? 'streets' : 'base' }, 'replace');
    const created = createMap(container, mapSetup(page, t), {
      worldCopyJump: true,
      // In an embedded map, the mouse wheel must scroll the page around it.
      scrollWheelZoom: !framed,
      trackResize: false,
      center: [20, 0],
      zoom: 1,
      onStreets,
    });
    const { map } = created;
    map.on('moveend', () => {
      setViewport(viewportOf(map));
      if (following.current) return;
      written.current = addressOf(map);
      change({ map: written.current }, 'replace');
    });
    const sizes = new ResizeObserver(() => {
      following.current = true;
      if (container.offsetWidth > 0) map.invalidateSize();
      following.current = false;
      setVisible(container.offsetWidth > 0);
      setBase(created);
    });
    sizes.observe(container);
    return () => {
      sizes.disconnect();
      map.remove();
    };
  }, [element, page, t, change, framed, streetsByDefault]);

  const address = state.get('map');
  const follow = useEffectEvent((map: L.Map) => {
    if (address === written.current) return;
    written.current = undefined;
    following.current = true;
    followSearch(map, state, results);
    following.current = false;
    setViewport(viewportOf(map));
  });
  const found = JSON.stringify([
    results?.extent,
    ...['bbox', 'near', 'radiusKm'].map((name) => state.get(name)),
  ]);
  useEffect(() => {
    if (base && visible) follow(base.map);
  }, [base, visible, address, found]);

  const tiles = state.get('tiles');
  useEffect(() => {
    if (visible) base?.showStreets(tiles ? tiles === 'streets' : streetsByDefault);
  }, [base, visible, tiles, streetsByDefault]);

  return visible && viewport ? { map: base?.map, viewport } : {};
}
