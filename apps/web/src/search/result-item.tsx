import type { InstitutionSummary } from '@metroon/model';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { Icon } from '../page/icon';
import { Status } from '../page/open-status';
import { Joined, Shown } from '../page/shown';
import { MarkButton } from '../page/visit-marks';
import { DayLine } from '../record/week';
import { MatchingFonds } from './matching-fonds';

export interface MapLinks {
  onPoint(item: InstitutionSummary | undefined): void;
  onShow(item: InstitutionSummary): void;
}

function Distance({ km, approximate }: { km: number; approximate: boolean }): ReactElement {
  const { t } = useTranslation();
  const rounded = approximate ? Math.max(1, Math.round(km)) : Number(km.toFixed(km < 10 ? 1 : 0));
  return (
    <span className="distance" suppressHydrationWarning>
      {t(approximate ? 'results.aboutDistance' : 'results.distance', { km: rounded })}
    </span>
  );
}

export function Whereabouts({ item: { city, region, country } }: { item: InstitutionSummary }): ReactElement {
  const places = [city, region?.text === city?.text ? null : region, country?.label];
  return <Joined parts={places.map((text) => text && <Shown text={text} />)} />;
}

export function ResultItem({ item, onPoint, onShow }: { item: InstitutionSummary } & MapLinks): ReactElement {
  const { t } = useTranslation();
  const { id, name, originalName, url, partOf, typeLabels, distanceKm, latitude, sample } = item;
  const [point, leave] = [(): void => onPoint(item), (): void => onPoint(undefined)];
  return (
    <li className="result" onMouseEnter={point} onMouseLeave={leave} onFocus={point} onBlur={leave}>
      <div className="result-text">
        <h3 id={`name-${id}`}>
          <a href={url}>
            <Shown text={name} />
          </a>
        </h3>
        {[originalName.text === name.text ? null : originalName, partOf].map(
          (text, index) =>
            text && (
              <p key={index} className="muted">
                <Shown text={text} />
              </p>
            ),
        )}
        <p>
          <Whereabouts item={item} />
        </p>
        <p>
          <Status of={item} />
        </p>
        {item.day && (
          <p className="day-hours">
            <DayLine day={item.day} />
          </p>
        )}
        <p className="tags">
          {typeLabels.map(({ value, label }) => (
            <span key={value} className="tag">
              <Shown text={label} />
            </span>
          ))}
          {latitude === null && <span className="tag tag-plain">{t('results.notOnMap')}</span>}
          {sample && <span className="tag tag-sample">{t('results.sample')}</span>}
        </p>
        {item.matched && <MatchingFonds holderId={id} reasons={item.matched} />}
      </div>
      <div className="result-side">
        {latitude !== null && (
          <button
            type="button"
            className="icon-button needs-scripts"
            title={t('results.showOnMap')}
            aria-label={t('results.showOnMap')}
            aria-describedby={`name-${id}`}
            onClick={() => onShow(item)}
          >
            <Icon name="pin" />
          </button>
        )}
        <MarkButton id={id} describedBy={`name-${id}`} />
        {typeof distanceKm === 'number' && <Distance km={distanceKm} approximate={item.approximate} />}
      </div>
    </li>
  );
}
