import { isVisitorSite, sameValue, type InstitutionView, type OpeningDay } from '@metroon/model';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { dayFormat } from '../page/dates';
import { usePage } from '../page/page-context';
import { Joined } from '../page/shown';
import { RecordText } from '../record/record-text';
import { Hours } from '../record/week';

/** The open days, with those that follow one another and have the same hours run together. */
function runsOf(days: OpeningDay[]): { first: OpeningDay; last: OpeningDay }[] {
  const runs: ReturnType<typeof runsOf> = [];
  for (const day of days) {
    const run = runs.at(-1);
    if (run && sameValue(run.last.intervals, day.intervals)) run.last = day;
    else runs.push({ first: day, last: day });
  }
  return runs.filter(({ first }) => first.intervals.length > 0);
}

/** One line for each site besides the main one, for printing. */
export function OtherSites({
  institution: { sites, visits },
}: {
  institution: InstitutionView;
}): ReactElement | null {
  const { t } = useTranslation();
  const { lang } = usePage();
  const others = sites.filter(isVisitorSite).slice(1);
  if (others.length === 0) return null;
  const format = dayFormat(lang, { day: 'numeric', month: 'short' });
  return (
    <dl className="print-only other-sites">
      <dt>{t('visit.otherSites')}</dt>
      {others.map((site, index) => {
        const visit = visits.find((one) => sites[one.site] === site);
        const days = visit?.weeks.find(({ service }) => service === 'readingRoom')?.days ?? [];
        const phone = site.contacts.find(({ kind }) => kind === 'phone');
        const hours = runsOf(days).map(({ first, last }) => (
          <>
            <span suppressHydrationWarning>
              {format.formatRange(new Date(first.date), new Date(last.date))}
            </span>{' '}
            <Hours intervals={first.intervals} />
          </>
        ));
        return (
          <dd key={index}>
            <Joined
              parts={[
                ...[site.name, site.street, site.city].map((text) => text && <RecordText text={text} />),
                phone && <bdi dir="ltr">{phone.value}</bdi>,
                ...hours,
                days.some(({ holidayUnstated }) => holidayUnstated) && t('hours.holidayUnstated'),
                hours.length > 0 && visit?.hoursUnconfirmed && t('hours.unconfirmed'),
              ]}
            />
          </dd>
        );
      })}
    </dl>
  );
}
