import type { AuthorityDraft, InstitutionDraft } from '@metroon/model';
import type { AnyRecord, Stored } from './record.repository';

/**
 * Whether a creator or holder is only a name that was made for a unit. Such a record is public exactly while a public
 * unit names it. A minimal creator to which a file gave relations was published for their sake, and is not one.
 */
export function isBareName(record: AnyRecord | AuthorityDraft | InstitutionDraft): boolean {
  return 'relations' in record && record.toComplete === true && record.relations.length === 0;
}

/** The same in SQL, for a column that holds a record. */
export const isBareNameSql = (column: string): string =>
  `(${column} ? 'toComplete' AND ${column}->'relations' = '[]')`;

/** A bare name that is not public, because no public unit names it. Publishing it would change nothing. */
export function isUnusedName({ record, publishedVersion, removed }: Stored<AnyRecord>): boolean {
  return isBareName(record) && publishedVersion === null && !removed;
}
