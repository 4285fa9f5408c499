import { originalOf, showText, textsIn } from '@metroon/language';
import {
  headingOf,
  mainSite,
  proseKeysOf,
  searchPath,
  type InstitutionView,
  type ProseKey,
} from '@metroon/model';
import type { ReactElement, ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { Frame } from '../page/frame';
import { usePage } from '../page/page-context';
import { Joined, Shown } from '../page/shown';
import { ControlSection } from './control-section';
import { ProseFacts } from './facts';
import { IdentityFacts, RelationFacts } from './identity-facts';
import { ORIGINAL_QUERY, RecordText, useShow, useShowsOriginal } from './record-text';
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

function Section({ title, children }: { title: string; children: ReactNode }): ReactElement {
  return (
    <section>
      <h2>{title}</h2>
      <dl>{children}</dl>
    </section>
  );
}

function Heading({ institution, countryNames }: Props): ReactElement {
  const { t } = useTranslation();
  const { lang } = usePage();
  const showsOriginal = useShowsOriginal();
  const name = useShow()(headingOf(institution));
  const original = originalOf(headingOf(institution));
  const city = mainSite(institution.sites)?.city;
  const parent = institution.related.find(({ kind }) => kind === 'partOf');
  const isTranslated = textsIn(institution).some((text) => showText(text, lang).lang !== text.original);
  return (
    <div className="institution-heading">
      <a className="back" href={searchPath(lang)}>
        {t('institution.back')}
      </a>
      <h1>
        <Shown text={name} />
      </h1>
      {original.text !== name.text && (
        <p className="original-name">
          <Shown text={original} />
        </p>
      )}
      <p>
        <Joined
          parts={[
            parent && <RecordText text={parent.name} />,
            city && <RecordText text={city} />,
            countryNames[institution.country ?? ''],
          ]}
        />
      </p>
      <p className="tags">
        {institution.typeLabels.map(({ value, label }) => (
          <a key={value} className="tag" href={`${searchPath(lang)}?type=${encodeURIComponent(value)}`}>
            <Shown text={label} />
          </a>
        ))}
      </p>
      {isTranslated && (
        <p>
          <a href={showsOriginal ? institution.url : `${institution.url}?${ORIGINAL_QUERY}`}>
            {t(showsOriginal ? 'institution.showTranslation' : 'institution.showOriginal')}
          </a>
        </p>
      )}
    </div>
  );
}

export function InstitutionPage({ institution, countryNames }: Props): ReactElement {
  const { t } = useTranslation();
  return (
    <Frame>
      <main id="content" className="institution">
        <Heading institution={institution} countryNames={countryNames} />
        <div className="institution-visit">
          <VisitSection institution={institution} countryNames={countryNames} />
        </div>
        <SitesMap institution={institution} />
        <div className="institution-details">
          {PROSE_SECTIONS.filter(({ keys }) => keys.some((key) => institution[key])).map(
            ({ title, keys }) => (
              <Section key={title} title={t(title)}>
                <ProseFacts of={institution} keys={keys} />
              </Section>
            ),
          )}
          {institution.related.length > 0 && (
            <Section title={t('institution.related')}>
              <RelationFacts related={institution.related} />
            </Section>
          )}
          <Section title={t('institution.identity')}>
            <IdentityFacts institution={institution} />
          </Section>
          <ControlSection institution={institution} />
        </div>
      </main>
    </Frame>
  );
}
