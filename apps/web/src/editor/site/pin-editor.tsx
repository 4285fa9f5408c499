import type { Position } from '@metroon/model';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { SelectField } from '../../desk/controls';
import { useSession } from '../../desk/use-api';
import { useFaults } from '../fields/fault-context';
import { Action, NumberField } from './form-parts';
import { PinMap } from './pin-map';
import { PlaceSearch } from './place-search';
import type { SiteEditorProps } from './site-editor-props';
import { soundPosition } from './site-schedule';

const TIME_ZONES = Intl.supportedValuesOf('timeZone');

export function PinEditor({ site, onChange }: SiteEditorProps): ReactElement {
  const { t } = useTranslation('siteEditor');
  const hasGeocoder = useSession()?.offers.geocoder;
  const { timeZone } = site;
  const position = soundPosition(site);
  const place = (next: Position | undefined): void => onChange({ ...site, position: next });
  const typed: Partial<Position> = site.position ?? {};
  // Half a position is kept in the draft too, where it stops the record from being published.
  const state = ({ latitude, longitude }: Partial<Position>): void =>
    place(
      (latitude ?? longitude) === undefined
        ? undefined
        : ({ latitude, longitude, origin: 'stated' } as Position),
    );
  const isRefused = useFaults().some(([key]) => key === 'position');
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
          isMissing={isRefused && typed.latitude === undefined}
          onChange={(latitude) => state({ ...typed, latitude })}
        />
        <NumberField
          label={t('pin.longitude')}
          min={-180}
          max={180}
          step="any"
          value={typed.longitude}
          isMissing={isRefused && typed.longitude === undefined}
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
