import { originalOf } from '@metroon/language';
import { isApproximate, type Site } from '@metroon/model';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { Joined } from '../page/shown';

/**
 * Links into the visitor's own map app. For an approximate position they carry the address, because the town
 * centre would mislead.
 */
export function Directions({
  site: { position, street, postalCode, city },
  country,
}: {
  site: Site;
  country: string | undefined;
}): ReactElement | null {
  const { t } = useTranslation();
  const point =
    position && !isApproximate(position) ? `${position.latitude},${position.longitude}` : undefined;
  if (!point && !street) return null;
  const target =
    point ??
    encodeURIComponent(
      [street && originalOf(street).text, postalCode, city && originalOf(city).text, country]
        .filter(Boolean)
        .join(', '),
    );
  const links = {
    [t('visit.mapApp')]: `geo:${point ?? '0,0'}?q=${target}`,
    OpenStreetMap: `https://www.openstreetmap.org/${point ? 'directions?to' : 'search?query'}=${target}`,
    Apple: `https://maps.apple.com/?daddr=${target}`,
    Google: `https://www.google.com/maps/dir/?api=1&destination=${target}`,
  };
  return (
    <p className="muted screen-only">
      <span className="visually-hidden">{t('visit.directions')} </span>
      <Joined
        parts={Object.entries(links).map(([name, href]) => (
          <a href={href}>{name}</a>
        ))}
      />
    </p>
  );
}
