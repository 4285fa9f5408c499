import { isApproximate, pinnedSites, type InstitutionView } from '@metroon/model';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { PinsMap } from '../map/pins-map';
import { usePage } from '../page/page-context';
import { useShow } from '../record/record-text';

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
  const nearby = new URLSearchParams({
    near: `${first.latitude},${first.longitude}`,
    place: institution.name.text,
  });
  return (
    <PinsMap pins={pins} label={t('search.map')}>
      <p>
        <a href={`/${page.lang}/?${nearby}`}>{t('institution.nearby')}</a>
      </p>
    </PinsMap>
  );
}
