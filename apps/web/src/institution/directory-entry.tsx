import { excerpt } from '@metroon/linked';
import { originalOf, type Text } from '@metroon/language';
import {
  headingOf,
  isVisitorSite,
  mainSite,
  MINTED,
  REQUIREMENTS,
  splitDates,
  type DirectoryContent,
  type DirectoryEntry,
  type Site,
} from '@metroon/model';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { DayHoursLine } from '../desk/day-hours-line';
import { scheduleLines } from '../desk/schedule-lines';
import { Joined, Shown } from '../page/shown';
import { Address } from '../record/address';
import { RecordText, useShow } from '../record/record-text';
import { NoticeLine } from '../record/week';
import { PrintedContacts } from '../share/printed-contacts';
import { PrintedFact } from '../share/printed-document';

const BRIEF_LENGTH = 320;

function Brief({ text }: { text: Text }): ReactElement {
  const shown = useShow()(text);
  return <Shown text={{ ...shown, text: excerpt(shown.text, BRIEF_LENGTH) }} />;
}

/**
 * Opening times are printed in full. A schedule that was read from the prose is left out, because it would
 * repeat it.
 */
function OpeningTimes({
  site,
  prose,
  date,
}: {
  site?: Site;
  prose: Text | undefined;
  date: string;
}): ReactElement {
  const { t, i18n } = useTranslation();
  const usual = site?.openingHours && !(site.hoursFromProse && prose) && splitDates(site.openingHours).usual;
  const lines = (usual ? scheduleLines(usual, i18n) : []).map(({ label, hours, isSyntax }) => (
    <Joined
      by=" "
      parts={[isSyntax ? <bdi dir="ltr">{label}</bdi> : label, hours && <DayHoursLine hours={hours} />]}
    />
  ));
  const notices = (site?.notices ?? []).filter(({ to }) => to >= date);
  return (
    <>
      <PrintedFact
        label={t('standards:isdiah.openingTimes')}
        values={[...lines, prose && <RecordText text={prose} />]}
      />
      <PrintedFact
        label={t('hours.coming')}
        values={notices.map((notice) => (
          <NoticeLine notice={notice} />
        ))}
      />
    </>
  );
}

interface Props extends Pick<DirectoryContent, 'countryNames' | 'date'> {
  entry: DirectoryEntry;
  /** The code of the country under which it stands. */
  under: string | undefined;
}

function SiteLines({
  site,
  entry: { record },
  under,
  countryNames,
  date,
}: Props & { site: Site }): ReactElement {
  const { t } = useTranslation();
  const { name, kind, facts = {}, accessConditions } = site;
  const country = site.country ?? record.country;
  const required = REQUIREMENTS.map(
    (key) => facts[key] !== undefined && t(`standards:facts.${facts[key] ? key : `no-${key}`}`),
  );
  const prose = site.openingTimes ?? (site === mainSite(record.sites) ? record.openingTimes : undefined);
  return (
    <div className="printed-site">
      {(name ?? kind !== 'visiting') && (
        <p className="printed-site-name">
          <Joined
            parts={[
              name && <RecordText text={name} />,
              kind !== 'visiting' && t(`standards:siteKinds.${kind}`),
            ]}
          />
        </p>
      )}
      <Address
        site={site}
        country={country}
        countryName={country === under ? undefined : countryNames[country ?? '']}
      />
      <dl>
        <PrintedContacts contacts={site.contacts} />
        <OpeningTimes site={site} prose={prose} date={date} />
        <PrintedFact
          label={t('visit.checklist')}
          values={[
            ...(isVisitorSite(site) ? required : []),
            accessConditions && <Brief text={accessConditions} />,
          ]}
        />
      </dl>
    </div>
  );
}

/** One institution of a printed directory. */
export function Entry(props: Props): ReactElement {
  const { t } = useTranslation();
  const { record, sample, fonds } = props.entry;
  const { sites, accessConditions, holdings } = record;
  const name = useShow()(headingOf(record));
  const original = originalOf(headingOf(record));
  const main = mainSite(sites);
  const parent = record.relations.find(({ kind }) => kind === 'partOf');
  const also = [
    sample && <span className="tag tag-sample">{t('results.sample')}</span>,
    original.text !== name.text && <Shown text={original} />,
    parent && <RecordText text={parent.name} />,
    record.identifierScheme !== MINTED && <bdi>{record.identifier}</bdi>,
  ];
  return (
    <div className="printed-entry">
      <h4>
        <Shown text={name} />
      </h4>
      {also.some(Boolean) && (
        <p className="muted">
          <Joined parts={also} />
        </p>
      )}
      {(main ? [main, ...sites.filter((site) => site !== main)] : []).map((site, index) => (
        <SiteLines key={index} site={site} {...props} />
      ))}
      <dl>
        {(!main || main.openingTimes) && <OpeningTimes prose={record.openingTimes} date={props.date} />}
        <PrintedFact
          label={t('description.access')}
          values={[accessConditions && <Brief text={accessConditions} />]}
        />
        <PrintedFact label={t('institution.holdings')} values={[holdings && <Brief text={holdings} />]} />
        <PrintedFact
          label={`${t('institution.fonds')} (${fonds.total})`}
          values={[
            ...fonds.first.map((title) => <Shown text={title} />),
            fonds.total > fonds.first.length && '…',
          ]}
        />
      </dl>
    </div>
  );
}
