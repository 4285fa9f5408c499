import {
  ACCESS_POINT_KINDS,
  ISAD_PROSE_KEYS,
  type DescriptionSummary,
  type IsadProseKey,
  type NumberedUnit,
  type PublicDescription,
} from '@metroon/model';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { usePage } from '../page/page-context';
import { Joined, Shown } from '../page/shown';
import { UnitFacts } from '../page/unit-line';
import { languageLines } from '../record/control-lines';
import { IdentifierValue } from '../record/name-facts';
import { RecordText, useShow } from '../record/record-text';
import { RichProse } from '../record/rich-prose';
import { PrintedFact } from '../share/printed-document';
import { creatorRole, DateValue, Remark } from './description-facts';

/** Levels below this are not indented further. Their numbers show their depth. */
const DEEPEST_INDENT = 6;
const HEADINGS = ['h3', 'h4', 'h5'] as const;

export const depthClass = (depth: number): string => `depth-${Math.min(depth, DEEPEST_INDENT)}`;

interface ElementsProps {
  record: Omit<PublicDescription, 'title' | 'level'>;
  summary: Pick<
    DescriptionSummary,
    'creatorLinks' | 'classificationLabel' | 'relationshipDatesText' | 'holder' | 'inferredHolder'
  >;
}

/** Every element of a unit that its heading does not give. */
export function UnitElements({ record, summary }: ElementsProps): ReactElement {
  const { t } = useTranslation();
  const { lang } = usePage();
  const show = useShow();
  const { dates, container, materialLanguages, materialScripts, accessPoints, onlineCopies } = record;
  const { holder, creatorLinks, classificationLabel, relationshipDatesText } = summary;
  const prose = (key: IsadProseKey): ReactElement | undefined =>
    record[key] && (
      <PrintedFact
        key={key}
        label={t(key === 'extent' ? 'print.extent' : `standards:isad.${key}`)}
        values={[<RichProse text={show(record[key])} onPaper />]}
      />
    );
  const held = relationshipDatesText && t('institution.heldSince', { dates: relationshipDatesText });
  return (
    <dl>
      <PrintedFact
        label={t(summary.inferredHolder ? 'results.presumedHolder' : 'results.heldBy')}
        values={[
          holder && <Shown text={holder.name} />,
          classificationLabel && <Shown text={classificationLabel} />,
          held,
        ]}
      />
      <PrintedFact label={t('description.container')} values={[container && <bdi>{container}</bdi>]} />
      {dates.some(({ kind = 'creation' }) => kind !== 'creation') && (
        <PrintedFact
          label={t('standards:isad.dates')}
          values={dates.map((date) => (
            <DateValue date={date} />
          ))}
        />
      )}
      <PrintedFact
        label={t('standards:isad.creators')}
        values={creatorLinks.map(({ name }, index) => (
          <>
            <Shown text={name} /> <Remark>{creatorRole(record.creators[index])}</Remark>
          </>
        ))}
      />
      {ISAD_PROSE_KEYS.map(prose)}
      {!record.languageNote && materialLanguages.length + materialScripts.length > 0 && (
        <PrintedFact
          label={t('standards:isad.languageNote')}
          values={languageLines(materialLanguages, materialScripts, lang)}
        />
      )}
      {accessPoints.length > 0 &&
        ACCESS_POINT_KINDS.map((kind) => (
          <PrintedFact
            key={kind}
            label={t(`standards:accessPoints.${kind}`)}
            values={accessPoints.map((point) => point.kind === kind && <RecordText text={point.name} />)}
          />
        ))}
      <PrintedFact
        label={t('description.online')}
        values={onlineCopies.map(({ url, title }) => (
          <Joined
            by=" "
            parts={[
              title && <bdi>{title}</bdi>,
              <a href={url} dir="ltr">
                {url}
              </a>,
            ]}
          />
        ))}
      />
      <PrintedFact
        label={t('description.otherCodes')}
        values={record.otherIdentifiers.map((identifier) => (
          <IdentifierValue identifier={identifier} />
        ))}
      />
    </dl>
  );
}

/** A `continued` unit was described in an earlier part, and only heads what follows. */
export function PrintedUnit({ unit, continued }: { unit: NumberedUnit; continued?: boolean }): ReactElement {
  const { t } = useTranslation();
  const { number, depth, summary, record, firstAtHolder } = unit;
  const Heading = HEADINGS[depth - 1] ?? 'h6';
  return (
    <div
      id={`unit-${summary.id}`}
      className={`printed-unit ${depthClass(depth)}${summary.childCount > 0 ? ' printed-branch' : ''}`}
    >
      <Heading>
        <bdi className="printed-number" dir="ltr">
          {number}
        </bdi>{' '}
        <Shown text={summary.title} /> {continued && <span className="muted">{t('print.continued')}</span>}
      </Heading>
      <p className="muted">
        <UnitFacts unit={summary} />
      </p>
      {!continued && (
        <UnitElements record={record} summary={firstAtHolder ? summary : { ...summary, holder: null }} />
      )}
    </div>
  );
}
