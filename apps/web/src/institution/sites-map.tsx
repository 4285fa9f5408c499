import { isApproximate, pinnedSites, type InstitutionView } from '@metroon/model';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { mapSetup, type MapSetup } from '../map/map-setup';
import { usePage } from '../page/page-context';
import { useShow } from './record-text';

/** What the page hands to its script. */
export interface SitesMapData extends MapSetup {
  pins: { latitude: number; longitude: number; approximate: boolean; label: string }[];
}

export function SitesMap({ institution }: { institution: InstitutionView }): ReactElement | null {
  const { t } = useTranslation();
  const page = usePage();
  const show = useShow();
  const pins = pinnedSites(institution.sites).map(({ position, name, street, city }) => {
    const label = name ?? street ?? city;
    return {
      latitude: position.latitude,
      longitude: position.longitude,
      approximate: isApproximate(position),
      label: label ? show(label).text : institution.name.text,
    };
  });
  const [first] = pins;
  if (!first) return null;
  const data: SitesMapData = { ...mapSetup(page, t), pins };
  const nearby = new URLSearchParams({
    near: `${first.latitude},${first.longitude}`,
    place: institution.name.text,
  });
  return (
    <aside className="sites-map" aria-label={t('search.map')}>
      <div
        className="map needs-scripts"
        dir="ltr"
        role="group"
        aria-label={t('search.map')}
        data-sites-map={JSON.stringify(data)}
      />
      {pins.some(({ approximate }) => approximate) && <p className="muted">{t('map.approximate')}</p>}
      <p>
        <a href={`/${page.lang}/?${nearby}`}>{t('institution.nearby')}</a>
      </p>
    </aside>
  );
}
