import { mainSite, searchPath, visitListPath, type VisitListContent } from '@metroon/model';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { Frame } from '../page/frame';
import { Status } from '../page/open-status';
import { usePage } from '../page/page-context';
import { PresumedHolder } from '../page/presumed-holder';
import { Joined } from '../page/shown';
import { Named } from '../page/unit-line';
import { RecordText } from '../record/record-text';
import { UnitList } from '../record/unit-list';
import { enquiryLink } from './enquiry';
import { OpeningDays } from './opening-days';

type Group = VisitListContent['groups'][number];

function Remove({ id, ids }: { id: string; ids: string[] }): ReactElement {
  const { t } = useTranslation();
  return (
    <a
      className="remove screen-only"
      href={visitListPath(
        usePage().lang,
        ids.filter((other) => other !== id),
      )}
      data-remove={id}
    >
      {t('visitList.remove')}
    </a>
  );
}

function Archive({
  group: { institution, marked, units },
  ids,
}: {
  group: Group;
  ids: string[];
}): ReactElement {
  const { t } = useTranslation();
  const site = institution && mainSite(institution.sites);
  const enquiry = institution && enquiryLink(institution, units, t);
  return (
    <section className="site">
      <h2>{institution ? <Named to={institution} /> : t('creator.unknownHolder')}</h2>
      {institution && (
        <p>
          <Joined
            parts={[
              site?.street && <RecordText text={site.street} />,
              site?.city && <RecordText text={site.city} />,
              <Status of={institution} />,
            ]}
          />{' '}
          {marked && <Remove id={institution.id} ids={ids} />}
        </p>
      )}
      <UnitList
        units={units}
        more={({ id, referenceCode, inferredHolder }) => (
          <p>
            <bdi className="reference">{referenceCode}</bdi> <PresumedHolder of={{ inferredHolder }} />{' '}
            <Remove id={id} ids={ids} />
          </p>
        )}
      />
      {institution && <OpeningDays institution={institution} />}
      {institution && (
        <p className="screen-only">
          {enquiry ? (
            <a className="button primary" href={enquiry}>
              {t('visitList.enquire')}
            </a>
          ) : (
            <span className="muted">{t('visitList.noEmail')}</span>
          )}
        </p>
      )}
    </section>
  );
}

export function VisitListPage({ groups, missing }: VisitListContent): ReactElement {
  const { t } = useTranslation();
  const { lang, query } = usePage();
  const ids = groups.flatMap(({ institution, marked, units }) => [
    ...(marked && institution ? [institution.id] : []),
    ...units.map(({ id }) => id),
  ]);
  return (
    <Frame query={query}>
      <main id="content" className="article visit-list">
        <h1>{t('frame.visitList')}</h1>
        {missing > 0 && <p className="notice">{t('visitList.missing', { number: missing })}</p>}
        {groups.length === 0 ? (
          <div className="notice">
            <p>{t('visitList.empty')}</p>
            <a className="button primary" href={searchPath(lang)}>
              {t('search.title')}
            </a>
          </div>
        ) : (
          <p className="actions screen-only needs-scripts">
            <button type="button" className="button" aria-live="polite" data-copied={t('visitList.copied')}>
              {t('visitList.share')}
            </button>
            <button type="button" className="button" data-print="">
              {t('visit.print')}
            </button>
            <button
              type="button"
              className="button"
              hidden
              data-keep={ids.join(',')}
              data-full={t('visitList.full')}
            >
              {t('visitList.keep')}
            </button>
          </p>
        )}
        {groups.map((group, index) => (
          <Archive key={index} group={group} ids={ids} />
        ))}
      </main>
    </Frame>
  );
}
