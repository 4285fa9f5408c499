import { isApproximate, isVisitorSite, SITE_PROSE_KEYS, type Site } from '@metroon/model';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { Joined } from '../page/shown';
import { ContactList } from './contact-list';
import { Fact, ProseFacts } from '../record/facts';
import { RecordText, useShow } from '../record/record-text';

/** Countries that write the postal code after the town. */
const CODE_LAST = new Set(['US', 'CA', 'GB', 'IE', 'AU', 'NZ', 'IN', 'ZA', 'EG', 'SG']);

interface Props {
  site: Site;
  country: string | undefined;
  countryName: string | undefined;
  /** The institution has no prose for its hours, so a bare schedule is better than nothing. */
  needsHours: boolean;
}

function Address({ site, country = '', countryName }: Omit<Props, 'needsHours'>): ReactElement {
  const show = useShow();
  const { street, postalCode, city } = site;
  const town = [postalCode && <bdi dir="ltr">{postalCode}</bdi>, city && <RecordText text={city} />].filter(
    Boolean,
  );
  const regions = [site.district, site.region].flatMap((text) =>
    text && show(text).text !== (city && show(city).text) ? [<RecordText text={text} />] : [],
  );
  // An address that came in one cell has its town in it.
  const isWhole =
    street &&
    city &&
    show(street)
      .text.split(',')
      .slice(1)
      .some((part) => part.includes(show(city).text));
  const lines = [
    street && <RecordText text={street} />,
    town.length > 0 && !isWhole && (
      <bdi>
        <Joined by=" " parts={CODE_LAST.has(country) ? town.toReversed() : town} />
      </bdi>
    ),
    (street ?? city ?? regions[0]) && <Joined parts={[...regions, countryName]} />,
  ];
  return <address>{lines.map((line, index) => line && <div key={index}>{line}</div>)}</address>;
}

export function SiteCard({ needsHours, ...props }: Props): ReactElement {
  const { t } = useTranslation();
  const { site } = props;
  const { position, name, kind, openingHours } = site;
  const kindLabel = t(`standards:siteKinds.${kind}`);
  const hasAddress = (site.street ?? site.city) !== undefined;
  const isVisited = isVisitorSite(site);
  const hours = needsHours && !site.openingTimes && openingHours;
  return (
    <section className={isVisited ? 'site' : 'site site-minor'}>
      <h3>
        {name ? (
          <RecordText text={name} />
        ) : kind === 'visiting' && !site.street ? (
          t(hasAddress ? 'institution.location' : 'institution.contact')
        ) : (
          kindLabel
        )}
      </h3>
      {name && kind !== 'visiting' && <p className="muted">{kindLabel}</p>}
      <div className="site-details">
        <div>
          <Address {...props} />
          {isVisited && position && !isApproximate(position) && (
            <a
              href={`https://www.openstreetmap.org/directions?to=${position.latitude},${position.longitude}`}
            >
              {t('institution.directions')}
            </a>
          )}
        </div>
        <ContactList contacts={site.contacts} />
      </div>
      {(hours || SITE_PROSE_KEYS.some((key) => site[key])) && (
        <dl>
          <Fact label={t('standards:isdiah.openingTimes')} values={[hours && <bdi dir="ltr">{hours}</bdi>]} />
          <ProseFacts
            of={site}
            keys={['openingTimes', ...SITE_PROSE_KEYS.filter((key) => key !== 'openingTimes')]}
          />
        </dl>
      )}
    </section>
  );
}
