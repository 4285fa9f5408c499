/** What a visit demands. A search asks for their absence, as `no-booking`. */
export const REQUIREMENTS = [
  'booking',
  'identityDocument',
  'readersCard',
  'introductionLetter',
  'fees',
  'advanceOrders',
] as const;
export const ACCESSIBILITY_FACTS = [
  'stepFree',
  'lift',
  'accessibleToilet',
  'hearingLoop',
  'parking',
] as const;
export const SERVICE_FACTS = [
  'ownCamera',
  'copies',
  'scans',
  'remoteEnquiries',
  'paidResearch',
  'internet',
  'lockers',
  'cafe',
  'exhibitions',
] as const;
export const FACTS = [...REQUIREMENTS, ...ACCESSIBILITY_FACTS, ...SERVICE_FACTS] as const;

export type FactKey = (typeof FACTS)[number];

/** The services that have hours, each with the field of a site that holds them. */
export const SCHEDULE_FIELDS = {
  readingRoom: 'openingHours',
  copying: 'copyingHours',
  exhibitions: 'exhibitionHours',
} as const;

export type ScheduledService = keyof typeof SCHEDULE_FIELDS;

export const SCHEDULED_SERVICES = Object.keys(SCHEDULE_FIELDS) as ScheduledService[];
