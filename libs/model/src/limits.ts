/** The largest inputs that Metroon accepts. Each is well above the size of real archival data. */
export const LIMITS = {
  uploadMegabytes: 50,
  jsonMegabytes: 8,
  /** All files of a ZIP together, and of the ZIPs in it. */
  zipMegabytes: 1024,
  zipFiles: 200_000,
  /** The unpacked sheets and texts of a workbook. */
  workbookMegabytes: 256,
  /** From A1 to the furthest cell that holds a value, over all sheets. */
  workbookCells: 20_000_000,
  columns: 2000,
  xmlDepth: 1200,
  jsonDepth: 40,
  entityCharacters: 10_000_000,
  entityDepth: 20,
  /** Of one text in one language. */
  fieldCharacters: 1_000_000,
  /** Names and identifiers are sorted, compared and shown in every list. */
  nameCharacters: 2000,
  queryCharacters: 500,
  requestsPerMinute: 3000,
} as const;
