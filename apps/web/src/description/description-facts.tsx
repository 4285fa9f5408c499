import { valuesOf } from '@metroon/language';
import {
  ACCESS_POINT_KINDS,
  ISAD_PROSE_ELEMENTS,
  searchPath,
  type Creator,
  type DescriptionView,
  type IsadArea,
  type IsadProseKey,
  type UnitDate,
} from '@metroon/model';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { usePage } from '../page/page-context';
import { Joined, Shown } from '../page/shown';
import { Named } from '../page/unit-line';
import { languageLines, useHistoryLines } from '../record/control-lines';
import { Fact, ProseFacts, Section } from '../record/facts';
import { IdentifierValue } from '../record/name-facts';
import { useShow } from '../record/record-text';
import { InheritedFrom } from './where-to-see';

const keysOf = (area: IsadArea): IsadProseKey[] =>
  ISAD_PROSE_ELEMENTS.filter((element) => element.area === area).map(({ key }) => key);

/** A long scope note is shown after the holder's details, because it would push them off the screen. */
const hasLongScope = ({ scopeAndContent }: DescriptionView): boolean =>
  valuesOf(scopeAndContent).some(({ length }) => length > 900);

export function Remark({ children }: { children: string | undefined }): ReactElement | null {
  return children ? <bdi className="language-note">{children}</bdi> : null;
}

/** Leaves out a role that is only a code or a web address, because readers cannot understand it. */
export function creatorRole(creator: Creator | undefined): string | undefined {
  return creator?.role?.replace(/^[a-z]{3}$|^https?:.*/, '');
}

export function DateValue({ date: { text, kind } }: { date: UnitDate }): ReactElement {
  const { t } = useTranslation('standards');
  return (
    <>
      <bdi>{text}</bdi> <Remark>{kind && kind !== 'creation' ? t(`dateKinds.${kind}`) : undefined}</Remark>
    </>
  );
}

/** What the material is: who made it, when, and how much there is. */
export function Identity({ unit }: { unit: DescriptionView }): ReactElement {
  const { t } = useTranslation('standards');
  const inherited = unit.inherited.creators;
  const creators = (inherited?.value ?? unit.creatorLinks).map((creator, index) => (
    <>
      <Named to={creator} /> <Remark>{creatorRole(unit.creators[index])}</Remark>
    </>
  ));
  return (
    <dl>
      <Fact
        label={
          <>
            {t('isad.creators')} <InheritedFrom from={inherited?.from} />
          </>
        }
        values={creators}
      />
      <Fact
        label={t('isad.dates')}
        values={unit.dates.map((date) => (
          <DateValue date={date} />
        ))}
      />
      <ProseFacts
        of={unit}
        keys={hasLongScope(unit) ? ['extent'] : ['extent', 'scopeAndContent']}
        standard="isad"
      />
    </dl>
  );
}

export function Details({ unit }: { unit: DescriptionView }): ReactElement {
  const { t } = useTranslation();
  const { lang } = usePage();
  const show = useShow();
  const history = useHistoryLines(unit.control);
  const reproduction = unit.inherited.reproductionConditions;
  const prose = (title: string, keys: IsadProseKey[]): ReactElement => (
    <Section title={t(title)} shown={keys.some((key) => unit[key])}>
      <ProseFacts of={unit} keys={keys} standard="isad" />
    </Section>
  );
  const languages = languageLines(unit.materialLanguages, unit.materialScripts, lang).filter(Boolean);
  const useKeys: IsadProseKey[] = ['languageNote', 'physicalCharacteristics', 'findingAids'];
  return (
    <>
      {prose(
        'description.content',
        keysOf('content').filter((key) => key !== 'scopeAndContent' || hasLongScope(unit)),
      )}
      {prose('description.context', keysOf('context'))}
      <Section
        title={t('description.access')}
        shown={
          Boolean(reproduction ?? unit.reproductionConditions ?? languages[0]) ||
          useKeys.some((key) => unit[key])
        }
      >
        <ProseFacts
          of={reproduction ? { reproductionConditions: reproduction.value } : unit}
          keys={['reproductionConditions']}
          standard="isad"
          remark={<InheritedFrom from={reproduction?.from} />}
        />
        <Fact label={t('standards:isad.languageNote')} values={unit.languageNote ? [] : languages} />
        <ProseFacts of={unit} keys={useKeys} standard="isad" />
      </Section>
      {prose('description.allied', keysOf('allied'))}
      {prose('description.notes', keysOf('notes'))}
      <Section title={t('description.keywords')} shown={unit.accessPoints.length > 0}>
        {ACCESS_POINT_KINDS.map((kind) => {
          const terms = unit.accessPoints
            .filter((point) => point.kind === kind)
            .map(({ name }) => show(name));
          const links = terms.map((term) => (
            <a href={`${searchPath(lang)}?${new URLSearchParams({ q: term.text.slice(0, 200) })}`}>
              <Shown text={term} />
            </a>
          ));
          return (
            <Fact
              key={kind}
              label={t(`standards:accessPoints.${kind}`)}
              values={[links.length > 0 && <Joined parts={links} />]}
            />
          );
        })}
      </Section>
      <details className="control">
        <summary>{t('institution.control')}</summary>
        <dl>
          <Fact
            label={t('description.otherCodes')}
            values={unit.otherIdentifiers.map((identifier) => (
              <IdentifierValue identifier={identifier} />
            ))}
          />
          <ProseFacts of={unit} keys={keysOf('control')} standard="isad" />
          <Fact
            label={t('standards:isdiah.revisionHistory')}
            values={[...history, unit.inferredLanguage && t('institution.inferredLanguage')]}
          />
          <Fact
            label={t('description.incomplete')}
            values={unit.missingEssentials.map((key) => t(`standards:isad.${key}`))}
          />
        </dl>
      </details>
    </>
  );
}
