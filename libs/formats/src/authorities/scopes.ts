import { compact } from '@metroon/language';

/** AtoM's files refer to authority records by name alone. The importer narrows this scope to one `--source`. */
export const ATOM_SCOPE = 'atom:';

/** The scope of the records that an institution maintains, by one of its codes or names. */
export function agencyScope(codeOrName: string): string {
  return `agency:${compact(codeOrName)}`;
}
