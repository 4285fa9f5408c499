import { isVisitorSite, proseKeysOf, SITE_PROSE_KEYS, type Site, type SiteVisit } from '@metroon/model';
import type { ReactElement, ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { Status } from '../page/open-status';
import { Address } from '../record/address';
import { ContactList } from './contact-list';
import { ProseFacts } from '../record/facts';
import { RecordText } from '../record/record-text';
import { Directions } from './directions';
import { SiteFacts } from './site-facts';
import { SiteHours } from './site-hours';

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
