import { compact, valuesOf, type Text } from '@metroon/language';
import { distinct, toPlainText } from '@metroon/model';

/** AtoM's files refer to authority records by name alone. The importer narrows this scope to one `--source`. */
export const ATOM_SCOPE = 'atom:';

/** The scope of the records that an institution maintains, by one of its codes or names. */
export function agencyScope(codeOrName: string): string {
  return `agency:${compact(codeOrName)}`;
}

/** The scopes that follow from ISAAR(CPF) 5.4.2 alone. */
export function maintainerScopes(maintainedBy: Text | undefined): string[] {
  const names = valuesOf(maintainedBy).flatMap((value) => toPlainText(value).split('; '));
  return distinct(names.map(agencyScope), String);
}
