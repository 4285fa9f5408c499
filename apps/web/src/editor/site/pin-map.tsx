import type { Position } from '@metroon/model';
import { useEffect, useEffectEvent, useRef, useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { mapSetup } from '../../map/map-setup';
import { usePage } from '../../page/page-context';
import type { PinMap as MountedMap } from './mount-pin-map';

export function PinMap({
  position,
  onMove,
}: {
  position: Position | undefined;
  onMove: (position: Position) => void;
}): ReactElement {
  const { t } = useTranslation();
  const { lang, streetTiles } = usePage();
  const element = useRef<HTMLDivElement>(null);
  const [map, setMap] = useState<MountedMap>();
  const moved = useEffectEvent((latitude: number, longitude: number) =>
    onMove({ latitude, longitude, origin: 'stated' }),
  );
  useEffect(() => {
    let isWanted = true;
    let mounted: MountedMap | undefined;
    // Leaflet is fetched only by those who open a map.
    void import('./mount-pin-map').then(({ mountPinMap }) => {
      if (!isWanted || !element.current) return;
      mounted = mountPinMap(
        element.current,
        mapSetup({ lang, streetTiles }, t),
        t('siteEditor:pin.pin'),
        (...point) => moved(...point),
      );
      setMap(mounted);
    });
    return () => {
      isWanted = false;
      mounted?.remove();
    };
  }, [lang, streetTiles, t]);
  useEffect(() => map?.show(position), [map, position]);
  return <div ref={element} className="map site-map" dir="ltr" role="group" aria-label={t('search.map')} />;
}
