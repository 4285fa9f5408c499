import { isVisitorSite, proseKeysOf, SITE_PROSE_KEYS, type Site, type SiteVisit } from '@metroon/model';
import type { ReactElement, ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { Status } from '../page/open-status';
import { Joined } from '../page/shown';
import { ContactList } from './contact-list';
import { ProseFacts } from '../record/facts';
import { RecordText, useShow } from '../record/record-text';
import { Directions } from './directions';
import { SiteFacts } from './site-facts';
import { SiteHours } from './site-hours';

/** Countries that write the postal code after the town. */
const CODE_LAST = new Set(['US', 'CA', 'GB', 'IE', 'AU', 'NZ', 'IN', 'ZA', 'EG', 'SG']);

const isService = (key: string): boolean => proseKeysOf('services').some((one) => one === key);

interface Props {
  site: Site;
  country: string | undefined;
  countryName: string | undefined;
  visit: SiteVisit | undefined;
  /** The record's own prose about its hours, which is about its main site. */
  openingTimes: Site['openingTimes'];
  showsStatus: boolean;
  otherDate: ReactNode;
}

function Address({
  site,
  country = '',
  countryName,
}: Pick<Props, 'site' | 'country' | 'countryName'>): ReactElement {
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

export function SiteCard({ visit, openingTimes, showsStatus, otherDate, ...props }: Props): ReactElement {
  const { t } = useTranslation();
  const { site } = props;
  const { name, kind } = site;
  const kindLabel = t(`standards:siteKinds.${kind}`);
  const hasAddress = (site.street ?? site.city) !== undefined;
  const isVisited = isVisitorSite(site);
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
          {isVisited && <Directions site={site} country={props.countryName} />}
        </div>
        <ContactList contacts={site.contacts} />
      </div>
      {visit && showsStatus && visit.state !== 'unknown' && (
        <p>
          <Status of={visit} />
        </p>
      )}
      <dl>
        <ProseFacts of={{ openingTimes: site.openingTimes ?? openingTimes }} keys={['openingTimes']} />
      </dl>
      {visit && <SiteHours site={site} visit={visit} otherDate={otherDate} />}
      <SiteFacts site={site} />
      <dl>
        <ProseFacts
          of={site}
          keys={SITE_PROSE_KEYS.filter((key) => key !== 'openingTimes' && !isService(key))}
        />
      </dl>
      <dl className="screen-only">
        <ProseFacts of={site} keys={SITE_PROSE_KEYS.filter(isService)} />
      </dl>
    </section>
  );
}
