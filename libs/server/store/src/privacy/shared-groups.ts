import { whole } from './allow-list';

// The allow lists of the groups that several kinds of record have.

export const PUBLIC_IDENTIFIER = whole('value', 'scheme');
export const PUBLIC_DATES = whole('text', 'from', 'to');
export const PUBLIC_NAME = { ...whole('name', 'rules'), dates: PUBLIC_DATES };

/** The control area of ISDIAH (5.6), which that of ISAAR(CPF) (5.4) matches. */
export const PUBLIC_CONTROL_AREA = whole(
  'maintainedBy',
  'rules',
  'status',
  'levelOfDetail',
  'revisionHistory',
  'languages',
  'scripts',
  'inferredLanguage',
  'sources',
  'maintenanceNotes',
);
