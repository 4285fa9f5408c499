import type { StreetTiles } from '@metroon/model';
import type { TFunction } from 'i18next';

/** What a map needs of its page. It is plain data, and free of Leaflet, which cannot load on the server. */
export interface MapSetup {
  lang: string;
  streetTiles: StreetTiles | null;
  labels: Record<'zoomIn' | 'zoomOut' | 'streets', string>;
}

export function mapSetup({ lang, streetTiles }: Omit<MapSetup, 'labels'>, t: TFunction): MapSetup {
  return {
    lang,
    streetTiles,
    labels: { zoomIn: t('map.zoomIn'), zoomOut: t('map.zoomOut'), streets: t('map.streets') },
  };
}
