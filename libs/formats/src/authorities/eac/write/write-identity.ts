import { originalOf, versionsOf } from '@metroon/language';
import type { Translate } from '@metroon/locales';
import {
  distinct,
  headingOf,
  type AuthorityName,
  type EntityType,
  type PublicAuthority,
} from '@metroon/model';
import { element, filled, lines, type Xml } from '../../../xml/write-xml';
import type { EacContext } from './eac-context';
import { asToken, type EacDialect } from './eac-dialect';
import { writeDates } from './write-dates';

type Form = 'authorized' | 'parallel' | 'standardized' | 'other';

/** The rules by which a record's names were formed, each with a code and an id that is unique in any envelope. */
export function nameRules(
  record: PublicAuthority,
  id: string,
): { rules: string; code: string; id: string }[] {
  const names = [...record.authorisedNames, ...record.standardisedNames, ...record.otherNames];
  return distinct(names.flatMap(({ rules }) => rules ?? [])).map((rules, index) => ({
    rules,
    code: asToken(rules) || `rules${index + 1}`,
    id: `rules-${id}-${index + 1}`,
  }));
}

/** Both schemas require a type. "Surname, Forename" is taken for a person. */
function assumedType(record: PublicAuthority): EntityType {
  return /^[^,.()]{1,30}, \p{Lu}/u.test(originalOf(headingOf(record)).text) ? 'person' : 'corporateBody';
}

function writeName(
  dialect: EacDialect,
  { name, dates }: AuthorityName,
  form: Form,
  rules: { code: string; id: string } | undefined,
  isHeading: boolean,
): Xml {
  const { isSecond } = dialect;
  const versions = versionsOf(name);
  const useDates = filled('useDates', {}, writeDates(dates));
  const source =
    !isSecond && rules && element(form === 'other' ? 'alternativeForm' : 'authorizedForm', {}, rules.code);
  const status =
    form === 'authorized' ? form : form === 'other' && versions.length === 1 ? 'alternative' : undefined;
  const entries = versions.map(({ lang, text }, index) =>
    element(
      'nameEntry',
      {
        ...dialect.lang(lang),
        localType: versions.length === 1 || form === 'parallel' ? form : undefined,
        ...(isSecond && {
          status,
          preferredForm: isHeading && index === 0 ? 'true' : undefined,
          conventionDeclarationReference: rules?.id,
        }),
      },
      dialect.part(text),
      versions.length === 1 && [useDates, source],
    ),
  );
  const set = isSecond ? 'nameEntrySet' : 'nameEntryParallel';
  return (
    (versions.length === 1 && entries[0]) ||
    element(set, { localType: form }, lines(entries, useDates, source))
  );
}

const assumption = (translate: Translate): Xml =>
  element('descriptiveNote', {}, element('p', {}, translate({ key: 'eac:assumedType' })));

/** ISAAR(CPF) 5.1. */
export function writeIdentity(dialect: EacDialect, record: PublicAuthority, context: EacContext): Xml {
  const declared = nameRules(record, context.id);
  const forms: [Form, AuthorityName[]][] = [
    ['authorized', record.authorisedNames],
    ['parallel', record.parallelNames.map((name) => ({ name }))],
    ['standardized', record.standardisedNames],
    ['other', record.otherNames],
  ];
  const names = forms.map(([form, all]) =>
    all.map((name) =>
      writeName(
        dialect,
        name,
        form,
        declared.find(({ rules }) => rules === name.rules),
        name === record.authorisedNames[0],
      ),
    ),
  );
  const type = record.entityType ?? assumedType(record);
  const numbers = record.entityIdentifiers.map(({ value, scheme }) =>
    element(dialect.isSecond ? 'identityId' : 'entityId', dialect.localType(scheme), value),
  );
  const content = dialect.isSecond
    ? [element('entityType', { value: type }), names, numbers]
    : [numbers, element('entityType', {}, type), names];
  return element('identity', {}, lines(content, !record.entityType && assumption(context.translate)));
}
