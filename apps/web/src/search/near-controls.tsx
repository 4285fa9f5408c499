import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { Icon } from '../page/icon';
import { TownPicker } from './town-picker';
import { useSearch } from './use-search';

const RADII_KM = [5, 10, 25, 50, 100, 250, 500];
const TOWN_RADIUS_KM = '50';
/** About a hundred metres. The position goes into the address, which may be shared. */
const OWN_POSITION_DIGITS = 3;

export function NearControls(): ReactElement {
  const { t } = useTranslation();
  const { state, change } = useSearch();
  const [locating, setLocating] = useState<'near.locating' | 'near.refused'>();
  const radius = state.get('radiusKm') ?? '';
  const radii = [...new Set([...RADII_KM, Number(radius)])].filter(Boolean).sort((a, b) => a - b);

  const moveTo = (near: string, place: string | undefined, radiusKm: string): void => {
    setLocating(undefined);
    change({ near, place, radiusKm, bbox: undefined, placed: undefined, sort: undefined });
  };
  const locate = (): void => {
    setLocating('near.locating');
    navigator.geolocation.getCurrentPosition(
      ({ coords }) =>
        moveTo(
          [coords.latitude, coords.longitude].map((degrees) => degrees.toFixed(OWN_POSITION_DIGITS)).join(),
          undefined,
          '',
        ),
      () => setLocating('near.refused'),
      { timeout: 20_000, maximumAge: 60_000 },
    );
  };

  return (
    <div className="near needs-scripts">
      <div className="near-row">
        <TownPicker
          onPick={({ name, latitude, longitude }) =>
            moveTo(`${latitude},${longitude}`, name, radius || TOWN_RADIUS_KM)
          }
        />
        {state.get('near') && (
          <select
            aria-label={t('near.radius')}
            value={radius}
            onChange={({ target }) => change({ radiusKm: target.value })}
          >
            {radii.map((km) => (
              <option key={km} value={km}>
                {t('near.within', { km })}
              </option>
            ))}
            <option value="">{t('near.anyDistance')}</option>
          </select>
        )}
        <button type="button" className="button" onClick={locate}>
          <Icon name="locate" />
          {t('near.me')}
        </button>
      </div>
      <div role="status">{locating && <p className="muted">{t(locating)}</p>}</div>
    </div>
  );
}
