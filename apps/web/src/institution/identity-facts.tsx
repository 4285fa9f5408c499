import { originalOf, versionsOf } from '@metroon/language';
import {
  headingOf,
  identifiersOf,
  MINTED,
  RELATION_KINDS,
  type DateSpan,
  type InstitutionView,
} from '@metroon/model';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { Joined, Shown } from '../page/shown';
import { Fact } from './facts';
import { LanguageNote, RecordText } from './record-text';

function Dates({ dates }: { dates: DateSpan | undefined }): ReactElement | null {
  return dates ? (
    <span className="muted">
      {' '}
      (<bdi>{dates.text}</bdi>)
    </span>
  ) : null;
}

export function RelationFacts({ related }: Pick<InstitutionView, 'related'>): ReactElement {
  const { t } = useTranslation('standards');
  return (
    <>
      {RELATION_KINDS.map((kind) => (
        <Fact
          key={kind}
          label={t(`relations.${kind}`)}
          values={related
            .filter((relation) => relation.kind === kind)
            .map(({ name, url, dates, note }) => (
              <>
                <Joined
                  parts={[
                    url ? (
                      <a href={url}>
                        <RecordText text={name} />
                      </a>
                    ) : (
                      <RecordText text={name} />
                    ),
                    note && <RecordText text={note} />,
                  ]}
                />
                <Dates dates={dates} />
              </>
            ))}
        />
      ))}
    </>
  );
}

export function IdentityFacts({ institution }: { institution: InstitutionView }): ReactElement {
  const { t } = useTranslation();
  const { authorisedNames, parallelNames, otherNames } = institution;
  const authorised = authorisedNames.map(({ name }) => originalOf(name));
  const parallel = [...versionsOf(headingOf(institution)).slice(1), ...parallelNames.flatMap(versionsOf)];
  const [authorisedValues, parallelValues] = [authorised, parallel].map((names) =>
    names.map((text) => (
      <>
        <Shown text={text} />
        <LanguageNote text={text} />
      </>
    )),
  );
  return (
    <>
      <Fact label={t('standards:isdiah.authorisedNames')} values={authorisedValues ?? []} />
      <Fact label={t('standards:isdiah.parallelNames')} values={parallelValues ?? []} />
      <Fact
        label={t('standards:isdiah.otherNames')}
        values={otherNames.map(({ name, dates }) => (
          <>
            <RecordText text={name} />
            <Dates dates={dates} />
          </>
        ))}
      />
      <Fact
        label={t('standards:isdiah.identifier')}
        values={identifiersOf(institution).map(({ value, scheme }) => (
          <>
            <bdi>{value}</bdi>{' '}
            {scheme && (
              <span className="language-note">
                {scheme === MINTED ? t('institution.minted') : scheme.toUpperCase()}
              </span>
            )}
          </>
        ))}
      />
    </>
  );
}
