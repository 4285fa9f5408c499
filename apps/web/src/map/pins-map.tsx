import type { ReactElement, ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { usePage } from '../page/page-context';
import { mapSetup, type MapSetup } from './map-setup';

/** What the page hands to its script. */
export interface PinsMapData extends MapSetup {
  pins: { latitude: number; longitude: number; approximate: boolean; label: string; url?: string }[];
}

/** A small map beside a record. */
export function PinsMap({
  pins,
  label,
  children,
}: Pick<PinsMapData, 'pins'> & { label: string; children?: ReactNode }): ReactElement {
  const { t } = useTranslation();
  const data: PinsMapData = { ...mapSetup(usePage(), t), pins };
  return (
    <aside className="record-aside" aria-label={label}>
      <div
        className="map needs-scripts"
        dir="ltr"
        role="group"
        aria-label={label}
        data-pins-map={JSON.stringify(data)}
      />
      {pins.some(({ approximate }) => approximate) && <p className="muted">{t('map.approximate')}</p>}
      {children}
    </aside>
  );
}
