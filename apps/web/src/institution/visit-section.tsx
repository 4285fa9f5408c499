import { isVisitorSite, proseKeysOf, type InstitutionView } from '@metroon/model';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { Joined } from '../page/shown';
import { ContactList } from './contact-list';
import { Fact, ProseFacts } from '../record/facts';
import { RecordText } from '../record/record-text';
import { OtherDate } from './other-date';
import { OtherSites } from './other-sites';
import { SiteCard } from './site-card';
import { VisitActions } from './visit-actions';

export function VisitSection({
  institution,
  countryNames,
}: {
  institution: InstitutionView;
  countryNames: Record<string, string>;
}): ReactElement {
  const { t } = useTranslation();
  const { sites, contactPersons, openingTimes, holderKind, visits } = institution;
  const main = sites.find(isVisitorSite);
  const hasHours = openingTimes !== undefined || sites.some((site) => site.openingTimes ?? site.openingHours);
  const firstWeek = visits.find(({ weeks }) => weeks.length > 0)?.site;
  const lead = main ? sites.indexOf(main) : 0;
  const cards = sites.map((site, index) => {
    const country = site.country ?? institution.country;
    return (
      <SiteCard
        key={index}
        site={site}
        country={country}
        countryName={countryNames[country ?? '']}
        visit={visits.find((one) => one.site === index)}
        openingTimes={site === main && !site.openingTimes ? openingTimes : undefined}
        otherDate={index === firstWeek && <OtherDate url={institution.url} />}
        showsStatus={visits.length > 1}
      />
    );
  });
  const persons = contactPersons.map(({ name, role, contacts }) => (
    <>
      <Joined parts={[name, role].map((text) => text && <RecordText text={text} />)} />
      <ContactList contacts={contacts} />
    </>
  ));
  return (
    <section aria-labelledby="visit">
      <h2 id="visit">{t('institution.visit')}</h2>
      {holderKind !== 'corporate' && <p className="notice">{t('institution.privateHolder')}</p>}
      {sites.length === 0 && <p className="muted">{t('institution.noAddress')}</p>}
      <dl>
        {(!main || main.openingTimes) && <ProseFacts of={institution} keys={['openingTimes']} />}
        <Fact label={t('standards:isdiah.openingTimes')} values={[!hasHours && t('institution.noHours')]} />
      </dl>
      {cards[lead]}
      <dl>
        <ProseFacts of={institution} keys={proseKeysOf('access').filter((key) => key !== 'openingTimes')} />
        <Fact label={t('standards:isdiah.contactPersons')} values={persons} />
      </dl>
      <div className="screen-only">{cards.toSpliced(lead, 1)}</div>
      <OtherSites institution={institution} />
      <VisitActions institution={institution} />
    </section>
  );
}
