import type { Position } from '@metroon/model';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { SelectField } from '../../desk/controls';
import { useSession } from '../../desk/use-api';
import { Action, NumberField } from './form-parts';
import { PinMap } from './pin-map';
import { PlaceSearch } from './place-search';
import type { SiteEditorProps } from './site-editor-props';
import { useWorkingCopy } from './use-working-copy';

const TIME_ZONES = Intl.supportedValuesOf('timeZone');

export function PinEditor({ site, onChange }: SiteEditorProps): ReactElement {
  const { t } = useTranslation('siteEditor');
  const hasGeocoder = useSession()?.offers.geocoder;
  const { position, timeZone } = site;
  const place = (next: Position | undefined): void => onChange({ ...site, position: next });
  const [typed, keep] = useWorkingCopy(position, (stored): Partial<Position> => stored ?? {});
  const state = ({ latitude, longitude }: Partial<Position>): void => {
    const isWhole = latitude !== undefined && longitude !== undefined;
    const next = isWhole ? { latitude, longitude, origin: 'stated' as const } : undefined;
    keep({ latitude, longitude }, next);
    place(next);
  };
  return (
    <div className="site-editor">
      {position && position.origin !== 'stated' && (
        <div className="site-prompt site-doubt">
          <p>{t(position.origin === 'swapped' ? 'pin.swapped' : 'web:map.approximate')}</p>
          <Action onClick={() => state(position)}>{t('pin.confirm')}</Action>
        </div>
      )}
      <div className="site-columns">
        <PlaceSearch kind="town" site={site} onPick={place} />
        {hasGeocoder && <PlaceSearch kind="address" site={site} onPick={place} />}
      </div>
      <div>
        <PinMap position={position} onMove={place} />
        <p className="muted">{t('pin.help')}</p>
      </div>
      <div className="site-row">
        <NumberField
          label={t('pin.latitude')}
          min={-90}
          max={90}
          step="any"
          value={typed.latitude}
          onChange={(latitude) => state({ ...typed, latitude })}
        />
        <NumberField
          label={t('pin.longitude')}
          min={-180}
          max={180}
          step="any"
          value={typed.longitude}
          onChange={(longitude) => state({ ...typed, longitude })}
        />
        <SelectField
          label={t('pin.timeZone')}
          value={timeZone ?? ''}
          onChange={({ target }) => onChange({ ...site, timeZone: target.value || undefined })}
        >
          <option value="">{t('pin.zoneOfPin')}</option>
          {[...new Set([...TIME_ZONES, ...(timeZone ? [timeZone] : [])])].map((zone) => (
            <option key={zone}>{zone}</option>
          ))}
        </SelectField>
      </div>
    </div>
  );
}
