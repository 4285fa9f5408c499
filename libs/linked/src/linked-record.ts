import type { Text } from '@metroon/language';
import type {
  AuthorityRelationKind,
  DateSpan,
  EntityType,
  PublicAuthority,
  PublicDescription,
  PublicInstitution,
} from '@metroon/model';
import type { SiteHours } from './hours-data';

// A published record with what it is linked to. Every id in the links is that of a published record.

export interface Mentioned {
  id?: string;
  name?: Text;
  entityType?: EntityType;
}

export interface Tie extends Mentioned {
  kind: AuthorityRelationKind;
  dates?: DateSpan;
  note?: Text;
}

export interface LinkedInstitution {
  kind: 'institution';
  id: string;
  sample?: boolean;
  record: PublicInstitution;
  types: { code: string; name: Text }[];
  /** Stated at either end. */
  related: Tie[];
  fonds: Mentioned[];
  authorityId?: string;
  /** In the order of the sites. */
  hours: (SiteHours | undefined)[];
}

export interface LinkedUnit {
  kind: 'description';
  id: string;
  sample?: boolean;
  record: Omit<PublicDescription, 'title' | 'level'>;
  title?: Text;
  level?: string;
  levelName?: Text;
  referenceCode?: string;
  holder?: Mentioned;
  /** Stated or inherited. */
  creators: Mentioned[];
  parent?: Mentioned;
  /** Among its siblings, from 1. */
  position?: number;
  previousId?: string;
  childIds: string[];
}

export interface LinkedAuthority {
  kind: 'authority';
  id: string;
  sample?: boolean;
  record: Omit<PublicAuthority, 'scopes'>;
  /** Stated at either end. */
  related: Tie[];
  /** The highest units that it created. */
  materialIds: string[];
  /** Its addresses in other registers. */
  sameAs: string[];
}

export type LinkedRecord = LinkedInstitution | LinkedUnit | LinkedAuthority;
