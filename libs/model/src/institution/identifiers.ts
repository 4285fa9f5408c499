import type { Text } from '@metroon/language';
import type { Identifier, InstitutionDraft } from './institution';

export const ISIL = 'isil';
export const MINTED = 'minted';

/** ISO 15511: a prefix of up to four characters, a hyphen, and up to eleven more. */
export function isValidIsil(value: string): boolean {
  return /^[A-Za-z0-9]{1,4}-[A-Za-z0-9/:-]{1,11}$/.test(value);
}

type Identified = Pick<InstitutionDraft, 'identifier' | 'identifierScheme' | 'aliases'>;

/** The identifier, then its aliases. */
export function identifiersOf({ identifier, identifierScheme, aliases }: Identified): Identifier[] {
  return identifier === undefined ? aliases : [{ value: identifier, scheme: identifierScheme }, ...aliases];
}

type Named = Pick<InstitutionDraft, 'authorisedNames' | 'parallelNames' | 'otherNames'>;

export function headingOf(record: Pick<Named, 'authorisedNames'>): Text {
  return record.authorisedNames[0].name;
}

/** The names an institution goes by today. */
export function currentNamesOf(record: Named): Text[] {
  return [...record.authorisedNames.map(({ name }) => name), ...record.parallelNames];
}

export function allNamesOf(record: Named): Text[] {
  return [...currentNamesOf(record), ...record.otherNames.map(({ name }) => name)];
}
