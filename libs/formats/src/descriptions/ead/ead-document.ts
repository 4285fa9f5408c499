import type { Creator, DescriptionDraft, PublicInstitution } from '@metroon/model';

export type EadVersion = 'ead2002' | 'ead3';

export const EAD_NAMESPACES: Record<EadVersion, string> = {
  ead2002: 'urn:isbn:1-931666-22-9',
  ead3: 'http://ead3.archivists.org/schema/',
};

export const EAD_SCHEMAS: Record<EadVersion, string> = {
  ead2002: 'http://www.loc.gov/ead/ead.xsd',
  ead3: 'https://www.loc.gov/ead/ead3.xsd',
};

/** A creator, with the heading, identifier and type of its authority record. */
export type LinkedCreator = Creator & { record?: Creator };

export type EadHolder = Pick<
  PublicInstitution,
  'identifier' | 'identifierScheme' | 'aliases' | 'country' | 'holderKind' | 'authorisedNames' | 'sites'
>;

export type UnitContent = Omit<
  DescriptionDraft,
  'keptReference' | 'internal' | 'internalIn' | 'source' | 'unmapped' | 'holderId' | 'creators'
> & { creators: LinkedCreator[] };

export interface EadUnit {
  id: string;
  /** 0 for the top unit only. */
  depth: number;
  record: UnitContent;
  holder?: EadHolder;
  /** The holder is not that of the unit above. */
  statesHolder: boolean;
}

/** The fields that share their element with others, and are told from them by a heading. */
export type HeadedKey = 'rules' | 'descriptionDates' | 'classification' | 'relationshipDates';

export interface EadDocument {
  version: EadVersion;
  /** The name of the directory that exports the finding aid. */
  agency: string;
  /** The page of its first unit. */
  url?: string;
  /** When that unit was published, and last revised, as ISO 8601 days. */
  published: string;
  revised?: string;
  /** For a part of a finding aid: a sentence on where it stands. */
  context?: string;
  headings: Record<HeadedKey, string>;
}
