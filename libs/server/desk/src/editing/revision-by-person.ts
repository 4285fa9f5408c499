import type { Revision, Stored } from '@metroon/store';

/**
 * A person's first edit saves the record as imports left it, so that later imports can tell which changes are
 * theirs.
 */
export function byPerson<Content>(stored: Stored<Content>, revision: Revision<Content>): Revision<Content> {
  return { ...revision, imported: stored.imported ?? (stored.sample ? undefined : stored.record) };
}
