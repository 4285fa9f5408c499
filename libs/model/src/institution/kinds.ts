export const HOLDER_KINDS = ['corporate', 'person', 'family'] as const;
export const SITE_KINDS = ['visiting', 'branch', 'temporary', 'postal', 'storage'] as const;
export const CONTACT_KINDS = ['phone', 'fax', 'email', 'website'] as const;
export const STATUSES = ['draft', 'final', 'revised', 'deleted'] as const;
export const LEVELS_OF_DETAIL = ['minimal', 'partial', 'full'] as const;
export const OPEN_STATES = ['open', 'closed', 'appointment', 'unknown'] as const;

/** ISDIAH has no element for ties between holders, so these follow ISAAR(CPF) 5.3. */
export const RELATION_KINDS = ['partOf', 'hasPart', 'succeededBy', 'succeeds', 'associatedWith'] as const;

export type HolderKind = (typeof HOLDER_KINDS)[number];
export type SiteKind = (typeof SITE_KINDS)[number];
export type ContactKind = (typeof CONTACT_KINDS)[number];
export type RelationKind = (typeof RELATION_KINDS)[number];
export type Status = (typeof STATUSES)[number];
export type LevelOfDetail = (typeof LEVELS_OF_DETAIL)[number];

export const INVERSE_RELATION: Record<RelationKind, RelationKind> = {
  partOf: 'hasPart',
  hasPart: 'partOf',
  succeededBy: 'succeeds',
  succeeds: 'succeededBy',
  associatedWith: 'associatedWith',
};
