import {
  headingOf,
  identifierUrl,
  ISAAR_TERMS_KEYS,
  routeUrl,
  type AuthorityTerm,
  type AuthorityView,
} from '@metroon/model';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { Frame } from '../page/frame';
import { usePage } from '../page/page-context';
import { Joined } from '../page/shown';
import { languageLines, useHistoryLines } from '../record/control-lines';
import { Dates, Fact, ProseFacts, Section } from '../record/facts';
import { IdentifierValue, NameFacts } from '../record/name-facts';
import { ContributeLinks } from '../record/contribute-links';
import { RecordHeading } from '../record/record-heading';
import { RecordText, useShow } from '../record/record-text';
import { RichProse } from '../record/rich-prose';
import { ShareMenu } from '../share/share-menu';
import { HoldersMap, MaterialSection } from './material-section';
import { RelationsSection, ResourcesSection } from './relations-section';
import { Timeline } from './timeline';

function Term({ term: { name, role, dates, note } }: { term: AuthorityTerm }): ReactElement {
  const show = useShow();
  return (
    <>
      <Joined
        parts={[
          name && <RecordText text={name} />,
          role && (
            <span className="muted">
              <RecordText text={role} />
            </span>
          ),
        ]}
      />
      <Dates dates={dates} />
      {note && <RichProse text={show(note)} />}
    </>
  );
}

function Control({ authority }: { authority: AuthorityView }): ReactElement {
  const { t } = useTranslation();
  const { lang } = usePage();
  const show = useShow();
  const { status, levelOfDetail, revisionHistory, languages, scripts, inferredLanguage } = authority;
  const history = useHistoryLines(authority.control);
  return (
    <details className="control">
      <summary>{t('institution.control')}</summary>
      <dl>
        <ProseFacts of={authority} keys={['maintainedBy', 'rules']} standard="isaar" />
        <Fact label={t('standards:isaar.status')} values={[status && t(`standards:statuses.${status}`)]} />
        <Fact
          label={t('standards:isaar.levelOfDetail')}
          values={[levelOfDetail && t(`standards:levelsOfDetail.${levelOfDetail}`)]}
        />
        <Fact
          label={t('standards:isaar.revisionHistory')}
          values={[revisionHistory && <RichProse text={show(revisionHistory)} />, ...history]}
        />
        <Fact
          label={t('standards:isaar.languages')}
          values={[
            ...languageLines(languages, scripts, lang),
            inferredLanguage && t('institution.inferredLanguage'),
          ]}
        />
        <ProseFacts of={authority} keys={['sources', 'maintenanceNotes']} standard="isaar" />
      </dl>
    </details>
  );
}

export function AuthorityPage({ authority }: { authority: AuthorityView }): ReactElement {
  const { t } = useTranslation();
  const { lang } = usePage();
  const { entityType, datesText, institution, outsideLinks, history, structure, generalContext } = authority;
  return (
    <Frame>
      <main id="content" className="record">
        <RecordHeading name={headingOf(authority)} record={authority} url={authority.url}>
          <p>
            <Joined
              parts={[
                entityType && t(`standards:entityTypes.${entityType}`),
                datesText && <bdi>{datesText}</bdi>,
              ]}
            />
          </p>
          {institution && (
            <p>
              <a href={institution.url}>{t('creator.institution')}</a>
            </p>
          )}
          {authority.toComplete && <p className="notice">{t('creator.toComplete')}</p>}
        </RecordHeading>
        <div className="record-lead">
          <MaterialSection authority={authority} />
        </div>
        <HoldersMap authority={authority} />
        <div className="record-details">
          <Timeline eras={authority.succession} />
          <Section
            title={t('creator.description')}
            shown={
              Boolean(history ?? structure ?? generalContext) ||
              ISAAR_TERMS_KEYS.some((key) => authority[key].length > 0)
            }
          >
            <ProseFacts of={authority} keys={['history']} standard="isaar" />
            {ISAAR_TERMS_KEYS.map((key) => (
              <Fact
                key={key}
                label={t(`standards:isaar.${key}`)}
                values={authority[key].map((term) => (
                  <Term term={term} />
                ))}
              />
            ))}
            <ProseFacts of={authority} keys={['structure', 'generalContext']} standard="isaar" />
          </Section>
          <RelationsSection authority={authority} />
          <Section title={t('institution.identity')}>
            <NameFacts record={authority} standard="isaar" />
            <Fact
              label={t('standards:isaar.entityIdentifiers')}
              values={authority.entityIdentifiers
                .filter((one) => !identifierUrl(one))
                .map((one) => (
                  <IdentifierValue identifier={one} />
                ))}
            />
            <Fact
              label={t('creator.elsewhere')}
              values={outsideLinks.map(({ label, url }) => (
                <a href={url}>
                  <bdi>{label}</bdi>
                </a>
              ))}
            />
          </Section>
          <ResourcesSection authority={authority} />
          <Control authority={authority} />
          <ShareMenu
            kind="authority"
            exportUrl={(format) =>
              routeUrl('GET /authorities/:id/export', {
                params: { id: authority.id },
                query: { lang, format },
              })
            }
          />
          <ContributeLinks kind="authority" id={authority.id} />
        </div>
      </main>
    </Frame>
  );
}
