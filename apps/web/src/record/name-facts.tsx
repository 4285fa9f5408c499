import { originalOf, versionsOf, type ShownText } from '@metroon/language';
import {
  headingOf,
  identifiersOf,
  MINTED,
  type AuthorityName,
  type DateSpan,
  type Identifier,
  type InstitutionView,
} from '@metroon/model';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { Shown } from '../page/shown';
import { Dates, Fact } from './facts';
import { LanguageNote, useShow } from './record-text';

type Named = Pick<InstitutionView, 'identifier' | 'identifierScheme' | 'aliases' | 'parallelNames'> & {
  authorisedNames: [AuthorityName, ...AuthorityName[]];
  standardisedNames?: AuthorityName[];
  otherNames: AuthorityName[];
};

function Name({ text, dates, rules }: { text: ShownText; dates?: DateSpan; rules?: string }): ReactElement {
  return (
    <>
      <Shown text={text} />
      <Dates dates={dates} />
      <LanguageNote text={text} /> {rules && <bdi className="language-note">{rules}</bdi>}
    </>
  );
}

export function IdentifierValue({ identifier: { value, scheme } }: { identifier: Identifier }): ReactElement {
  const { t } = useTranslation();
  const label =
    scheme === MINTED
      ? t('institution.minted')
      : scheme && /^[a-z]{3,5}$/.test(scheme)
        ? scheme.toUpperCase()
        : scheme;
  return (
    <>
      <bdi>{value}</bdi> {label && <bdi className="language-note">{label}</bdi>}
    </>
  );
}

export function NameFacts({
  record,
  standard,
}: {
  record: Named;
  standard: 'isdiah' | 'isaar';
}): ReactElement {
  const { t } = useTranslation();
  const show = useShow();
  const { authorisedNames, parallelNames, standardisedNames = [], otherNames } = record;
  const groups = {
    authorisedNames: authorisedNames.map(({ name, dates }) => <Name text={originalOf(name)} dates={dates} />),
    parallelNames: [...versionsOf(headingOf(record)).slice(1), ...parallelNames.flatMap(versionsOf)].map(
      (text) => <Name text={text} />,
    ),
    standardisedNames: standardisedNames.map(({ name, ...rest }) => <Name text={show(name)} {...rest} />),
    otherNames: otherNames.map(({ name, dates }) => <Name text={show(name)} dates={dates} />),
    identifier: identifiersOf(record).map((identifier) => <IdentifierValue identifier={identifier} />),
  };
  return (
    <>
      {Object.entries(groups).map(([key, values]) => (
        <Fact key={key} label={t(`standards:${standard}.${key}`)} values={values} />
      ))}
    </>
  );
}
