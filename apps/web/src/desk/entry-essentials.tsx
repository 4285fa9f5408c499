import { hoursProseOf, type InstitutionView } from '@metroon/model';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { Joined } from '../page/shown';
import { Fact } from '../record/facts';
import { RecordText } from '../record/record-text';
import { Week } from '../record/week';
import { HoursBesideProse } from './hours-beside-prose';

/** What a visitor relies on: where to go, whom to ask, and when. */
export function EntryEssentials({ entry }: { entry: InstitutionView }): ReactElement {
  const { t } = useTranslation('standards');
  return (
    <>
      {entry.sites.map((site, index) => {
        const { name, street, postalCode, city, contacts } = site;
        const visit = entry.visits.find((one) => one.site === index);
        const prose = hoursProseOf(site, entry);
        const unconfirmed = site.hoursFromProse && site.openingHours;
        const address = [name, street, postalCode, city].map((part) =>
          typeof part === 'object' ? <RecordText text={part} /> : part,
        );
        return (
          <div key={index} className="panel stack">
            <dl className="upkeep-facts">
              <Fact
                label={t(`siteKinds.${site.kind}`)}
                values={[
                  address.some(Boolean) ? <Joined parts={address} by=", " /> : t('web:institution.noAddress'),
                ]}
              />
              <Fact
                label={t('isdiah.contacts')}
                values={contacts.map(({ value }) => (
                  <bdi dir="ltr">{value}</bdi>
                ))}
              />
              <Fact
                label={t('isdiah.openingTimes')}
                values={prose && !unconfirmed ? [<RecordText text={prose} />] : []}
              />
            </dl>
            {unconfirmed && <HoursBesideProse prose={prose} schedule={unconfirmed} />}
            {visit?.weeks.map(({ service, days }) => (
              <Week key={service} caption={t(`services.${service}`)} days={days} today={visit.today} />
            ))}
          </div>
        );
      })}
    </>
  );
}
