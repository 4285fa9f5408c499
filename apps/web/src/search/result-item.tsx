import type { ShownText } from '@metroon/language';
import type { InstitutionSummary } from '@metroon/model';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { Icon } from '../page/icon';
import { Status } from '../page/open-status';
import { Matched, Passage } from '../page/passage';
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

function placesOf({ city, region, country }: InstitutionSummary): (ShownText | null | undefined)[] {
  return [city, region?.text === city?.text ? null : region, country?.label];
}

export function Whereabouts({ item }: { item: InstitutionSummary }): ReactElement {
  return <Joined parts={placesOf(item).map((text) => text && <Matched text={text} in={item.highlight} />)} />;
}

export function ResultItem({ item, onPoint, onShow }: { item: InstitutionSummary } & MapLinks): ReactElement {
  const { t } = useTranslation();
  const { id, name, originalName, url, partOf, typeLabels, distanceKm, latitude, sample, highlight } = item;
  const point = (): void => onPoint(item);
  const leave = (): void => onPoint(undefined);
  return (
    <li className="result" onMouseEnter={point} onMouseLeave={leave} onFocus={point} onBlur={leave}>
      <div className="result-text">
        <h3 id={`name-${id}`}>
          <a href={url}>
            <Shown text={name} marks={highlight?.name} />
          </a>
        </h3>
        {[originalName.text === name.text ? null : originalName, partOf].map(
          (text, index) =>
            text && (
              <p key={index} className="muted">
                <Matched text={text} in={highlight} />
              </p>
            ),
        )}
        <p>
          <Whereabouts item={item} />
        </p>
        <Passage of={highlight} besides={[name, originalName, partOf, ...placesOf(item)]} />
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
