/** PostgreSQL advisory locks. The high digits keep them apart from other programs' locks. */
export const LOCKS = {
  /** Shared by every process that uses the embedded database. */
  embeddedInUse: 638_766_001,
  migration: 638_766_002,
  /** Held by whoever saves records, and by a restore. */
  write: 638_766_003,
  accounts: 638_766_004,
  /** With a second number for each draft. */
  draft: 638_766_032,
  /** Taken by the trigger that stamps changed items, and by whoever reads their clock. */
  stamping: 638_766_070,
  duplicates: 638_766_088,
} as const;
