import { isVisitorSite, type InstitutionView } from '@metroon/model';
import { Fragment, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { Fact, ProseFacts } from '../record/facts';
import { RecordText } from '../record/record-text';
import { HoursCaution, NoticeLine, Week } from '../record/week';

/** The hours of each site that has any, as written and as computed. */
export function OpeningDays({ institution }: { institution: InstitutionView }): ReactElement {
  const { t } = useTranslation();
  const { visits, sites } = institution;
  const visited = sites.filter(isVisitorSite);
  return (
    <>
      <dl>
        <ProseFacts of={institution} keys={['openingTimes']} />
      </dl>
      {visited.map((site, index) => {
        const visit = visits.find((one) => sites[one.site] === site);
        if (!visit && !site.openingTimes) return null;
        const name = visited.length > 1 ? (site.name ?? site.street ?? site.city) : undefined;
        const room = visit?.weeks.find(({ service }) => service === 'readingRoom');
        return (
          <Fragment key={index}>
            {name && (
              <h3 className="unit-group">
                <RecordText text={name} />
              </h3>
            )}
            <dl>
              <ProseFacts of={site} keys={['openingTimes']} />
            </dl>
            {visit && room && (
              <Week caption={t('visitList.openingDays')} days={room.days} today={visit.today} />
            )}
            <HoursCaution site={site} />
            <dl>
              <Fact
                label={t('hours.coming')}
                values={(visit?.notices ?? []).map((notice) => (
                  <NoticeLine notice={notice} />
                ))}
              />
            </dl>
          </Fragment>
        );
      })}
    </>
  );
}
