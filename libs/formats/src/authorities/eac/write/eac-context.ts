import type { Translate } from '@metroon/locales';
import type { PublicAuthority } from '@metroon/model';

/** The published record that a relation leads to. */
export type RelationLink = Pick<PublicAuthority, 'identifier' | 'entityType' | 'maintainedBy'>;

/** What a document says besides the record. */
export interface EacContext {
  /** The record's permanent id. */
  id: string;
  /** When it was last published, as an ISO 8601 day. */
  day: string;
  /** The name of the directory that exports it. */
  agency: string;
  /** For each of its relations. */
  links: (RelationLink | undefined)[];
  translate: Translate;
}
