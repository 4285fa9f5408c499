import type { InstitutionList, InstitutionSummary } from '@metroon/model';
import L from 'leaflet';
import { useCallback, useEffect, useRef, useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { usePage } from '../page/page-context';
import { usePins } from './get-pins';
import { addressOf, boundsOf, CLOSEST_FIT } from './map-view';
import { PinLayer, type Spot } from './pin-layer';
import { NO_PLACE, pinsQuery } from './search-state';
import { SpotPopup } from './spot-popup';
import { useResultsMap } from './use-results-map';
import { useSearch } from './use-search';
import { useSearchOutline } from './use-search-outline';

interface Props {
  /** Absent while they load. */
  results?: InstitutionList;
  pointedAt?: InstitutionSummary;
  toShow?: InstitutionSummary;
}

export function ResultsMap({ results, pointedAt, toShow }: Props): ReactElement {
  const { t } = useTranslation();
  const { lang } = usePage();
  const { state, change, framed } = useSearch();
  const element = useRef<HTMLDivElement>(null);
  const { map, viewport } = useResultsMap(element, results);
  const filters = pinsQuery(state, lang);
  const pins = usePins(filters, viewport);
  const layer = useRef<PinLayer>(undefined);
  const alreadyShown = useRef<InstitutionSummary>(undefined);
  const [spot, setSpot] = useState<Spot>();
  const closeSpot = useCallback(() => setSpot(undefined), []);
  useSearchOutline(map, pointedAt);

  useEffect(() => {
    if (!map) return undefined;
    const created = (layer.current = new PinLayer(map, t, setSpot));
    return () => created.show([]);
  }, [map, t]);
  useEffect(() => layer.current?.show(pins.data?.features ?? []), [map, pins.data, viewport]);
  useEffect(() => closeSpot, [filters, closeSpot]);

  useEffect(() => {
    if (!map || !toShow || toShow === alreadyShown.current) return;
    alreadyShown.current = toShow;
    const position = L.latLng(toShow.latitude ?? 0, toShow.longitude ?? 0);
    map.once('moveend', () =>
      setSpot({ position, bbox: [position.lng, position.lat, position.lng, position.lat] }),
    );
    map.setView(position, Math.max(map.getZoom(), CLOSEST_FIT), { animate: false });
  }, [map, toShow]);

  const searchArea = (): void => {
    if (map)
      change({
        ...NO_PLACE,
        placed: undefined,
        bbox: boundsOf(map.getBounds()).join(','),
        map: addressOf(map),
      });
  };

  return (
    <>
      <div className="map-overlay">
        {!framed && (
          <button type="button" className="button map-button" onClick={searchArea}>
            {t('map.searchArea')}
          </button>
        )}
        {pins.isError && (
          <p role="alert" className="notice">
            {t('map.failed')}
          </p>
        )}
      </div>
      <div ref={element} className="map" dir="ltr" role="group" aria-label={t('map.instructions')} />
      {map && spot && <SpotPopup key={spot.bbox.join()} map={map} spot={spot} onClose={closeSpot} />}
    </>
  );
}
