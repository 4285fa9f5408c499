import { RELATION_KINDS, type InstitutionView } from '@metroon/model';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { Joined } from '../page/shown';
import { Dates, Fact } from '../record/facts';
import { RecordText } from '../record/record-text';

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
