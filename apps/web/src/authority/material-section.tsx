import { searchPath, type AuthorityView } from '@metroon/model';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { PinsMap } from '../map/pins-map';
import { usePage } from '../page/page-context';
import { PresumedHolder } from '../page/presumed-holder';
import { Shown } from '../page/shown';
import { Named } from '../page/unit-line';
import { UnitList } from '../record/unit-list';

export function MaterialSection({ authority: { id, holdings } }: { authority: AuthorityView }): ReactElement {
  const { t } = useTranslation();
  const { lang } = usePage();
  return (
    <section>
      <h2>{t('creator.material')}</h2>
      {holdings.length === 0 && <p className="muted">{t('creator.noMaterial')}</p>}
      {holdings.map(({ holder, total, items }, index) => (
        <section key={index} className="site">
          <h3>{holder ? <Named to={holder} /> : t('creator.unknownHolder')}</h3>
          {holder?.city && (
            <div className="muted">
              <Shown text={holder.city} />
            </div>
          )}
          <UnitList
            units={items}
            more={(unit) =>
              (unit.fonds ?? unit.inferredHolder) && (
                <p className="muted">
                  {unit.fonds && (
                    <>
                      {t('results.partOf')} <Named to={unit.fonds} />
                    </>
                  )}{' '}
                  <PresumedHolder of={unit} />
                </p>
              )
            }
          />
          {total > items.length && (
            <a
              href={`${searchPath(lang)}?tab=fonds&creator=${id}${holder ? `&institution=${holder.id}` : ''}`}
            >
              {t('creator.allAtHolder', { number: total })}
            </a>
          )}
        </section>
      ))}
    </section>
  );
}

export function HoldersMap({ authority }: { authority: AuthorityView }): ReactElement | null {
  const { t } = useTranslation();
  const pins = authority.holdings.flatMap(({ holder }) => {
    if (!holder || holder.latitude === null || holder.longitude === null) return [];
    const { latitude, longitude, approximate, name, url } = holder;
    return [{ latitude, longitude, approximate, label: name.text, url }];
  });
  return pins.length > 0 ? <PinsMap pins={pins} label={t('creator.holdersMap')} /> : null;
}
