import {
  embeddedHoursPath,
  headingOf,
  mainSite,
  proseKeysOf,
  routeUrl,
  searchPath,
  type InstitutionView,
  type ProseKey,
} from '@metroon/model';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { Frame } from '../page/frame';
import { Status } from '../page/open-status';
import { usePage } from '../page/page-context';
import { Joined, Shown } from '../page/shown';
import { MarkButton } from '../page/visit-marks';
import { ControlSection } from './control-section';
import { ProseFacts, Section } from '../record/facts';
import { NameFacts } from '../record/name-facts';
import { ContributeLinks } from '../record/contribute-links';
import { RecordHeading } from '../record/record-heading';
import { EmbedLine } from '../share/embed-line';
import { ShareMenu } from '../share/share-menu';
import { FondsSection } from './fonds-section';
import { RelationFacts } from './relation-facts';
import { RecordText } from '../record/record-text';
import { SitesMap } from './sites-map';
import { VisitSection } from './visit-section';

interface Props {
  institution: InstitutionView;
  countryNames: Record<string, string>;
}

const HOLDINGS: ProseKey[] = ['holdings', 'findingAids'];
/** In the order in which a visitor wants them. */
const PROSE_SECTIONS = [
  { title: 'institution.holdings', keys: HOLDINGS },
  { title: 'institution.services', keys: proseKeysOf('services') },
  {
    title: 'institution.background',
    keys: proseKeysOf('description').filter((key) => !HOLDINGS.includes(key)),
  },
];

function Heading({ institution, countryNames }: Props): ReactElement {
  const { t } = useTranslation();
  const { lang } = usePage();
  const city = mainSite(institution.sites)?.city;
  const parent = institution.related.find(({ kind }) => kind === 'partOf');
  return (
    <RecordHeading name={headingOf(institution)} record={institution} url={institution.url}>
      <p>
        <Joined
          parts={[
            parent && <RecordText text={parent.name} />,
            city && <RecordText text={city} />,
            countryNames[institution.country ?? ''],
          ]}
        />
      </p>
      {institution.state !== 'unknown' && (
        <p>
          <Status of={institution} />
        </p>
      )}
      <p className="tags">
        {institution.typeLabels.map(({ value, label }) => (
          <a key={value} className="tag" href={`${searchPath(lang)}?type=${encodeURIComponent(value)}`}>
            <Shown text={label} />
          </a>
        ))}
      </p>
      <MarkButton id={institution.id} />
      {institution.authorityRecord && (
        <p>
          <a href={institution.authorityRecord.url}>{t('institution.authority')}</a>
        </p>
      )}
      {institution.toComplete && <p className="notice">{t('institution.toComplete')}</p>}
    </RecordHeading>
  );
}

export function InstitutionPage({ institution, countryNames }: Props): ReactElement {
  const { t } = useTranslation();
  const { lang } = usePage();
  return (
    <Frame>
      <main id="content" className="record">
        <Heading institution={institution} countryNames={countryNames} />
        <div className="record-lead">
          <VisitSection institution={institution} countryNames={countryNames} />
        </div>
        <SitesMap institution={institution} />
        <div className="record-details">
          <FondsSection institution={institution} />
          {PROSE_SECTIONS.filter(({ keys }) => keys.some((key) => institution[key])).map(
            ({ title, keys }) => (
              <Section key={title} title={t(title)}>
                <ProseFacts of={institution} keys={keys} />
              </Section>
            ),
          )}
          <Section title={t('institution.related')} shown={institution.related.length > 0}>
            <RelationFacts related={institution.related} />
          </Section>
          <Section title={t('institution.identity')}>
            <NameFacts record={institution} standard="isdiah" />
          </Section>
          <ControlSection institution={institution} />
          <ShareMenu
            kind="institution"
            exportUrl={(format) =>
              routeUrl('GET /institutions/:id/export', {
                params: { id: institution.id },
                query: { lang, format },
              })
            }
          >
            <EmbedLine
              label={t('share.embedHours')}
              path={embeddedHoursPath(lang, institution.id)}
              title={t('share.hoursTitle', { name: institution.name.text })}
              height={520}
            />
          </ShareMenu>
          <ContributeLinks kind="institution" id={institution.id} />
        </div>
      </main>
    </Frame>
  );
}
