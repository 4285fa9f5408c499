import { isVisitorSite, mainSite, type InstitutionView } from '@metroon/model';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { Status } from '../page/open-status';
import { Joined, Shown } from '../page/shown';
import { ProseFacts } from '../record/facts';
import { RecordText } from '../record/record-text';
import { EmbedFrame } from '../share/embed-frame';
import { SiteHours } from './site-hours';

/** The hours of each site that has any, for the institution's own website. */
export function EmbeddedHours({ institution }: { institution: InstitutionView }): ReactElement {
  const { t } = useTranslation();
  const { name, url, sites, visits, openingTimes } = institution;
  const main = mainSite(sites);
  const shown = sites
    .map((site, index) => ({
      site,
      visit: visits.find((one) => one.site === index),
      prose: site.openingTimes ?? (site === main ? openingTimes : undefined),
    }))
    .filter(({ visit, prose }) => visit ?? prose);
  const namesSites = shown.length > 1 || sites.filter(isVisitorSite).length > 1;
  return (
    <EmbedFrame source={`${url}#visit`}>
      <div className="embed-text">
        <h1>
          <a href={url}>
            <Shown text={name} />
          </a>
        </h1>
        {shown.map(({ site, visit, prose }, index) => (
          <section key={index}>
            {namesSites && (
              <h2>
                <Joined
                  parts={[site.name ?? site.street, site.city].map(
                    (text) => text && <RecordText text={text} />,
                  )}
                />
                {!(site.name ?? site.street ?? site.city) && t(`standards:siteKinds.${site.kind}`)}
              </h2>
            )}
            {visit && visit.state !== 'unknown' && <Status of={visit} />}
            {visit && <SiteHours site={site} visit={visit} otherDate={null} />}
            <dl>
              <ProseFacts of={{ openingTimes: prose }} keys={['openingTimes']} />
            </dl>
          </section>
        ))}
        <dl>{(!main || main.openingTimes) && <ProseFacts of={institution} keys={['openingTimes']} />}</dl>
        {shown.length === 0 && !openingTimes && (
          <p>
            {t('standards:isdiah.openingTimes')} · {t('institution.noHours')}
          </p>
        )}
      </div>
    </EmbedFrame>
  );
}
