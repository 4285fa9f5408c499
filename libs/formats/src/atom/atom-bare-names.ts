import type { AuthorityDraft, InstitutionDraft } from '@metroon/model';
import type { Reading } from '../reading';

/** AtoM has no column for "this record is only a name", so our export says it in the maintenance notes. */
const BARE_NAME_MARK = 'METROON-NAME-ONLY';

/** What a bare name has in our export. With anything else, someone has filled it in since. */
const FIELDS_OF_BARE_NAME = new Set(
  `authorisedNames parallelNames identifier identifierScheme aliases entityType entityIdentifiers scopes holderKind
  country sites status levelOfDetail maintenanceNotes`.split(/\s+/),
);
const FIELDS_OF_ADDRESS = new Set(['kind', 'street', 'postalCode', 'city', 'region', 'country']);

const hasOnly = (part: object, fields: Set<string>): boolean =>
  Object.entries(part).every(
    ([field, value]) =>
      fields.has(field) || (Array.isArray(value) ? value.length === 0 : value === undefined),
  );

/** The cell of maintenance notes, with the mark if the record is a bare name. */
export function withBareNameMark(
  notes: string,
  { toComplete, relations }: { toComplete?: true; relations: unknown[] },
): string {
  return toComplete && relations.length === 0 ? `${BARE_NAME_MARK}\n\n${notes}`.trim() : notes;
}

function readMark(record: AuthorityDraft | InstitutionDraft): void {
  const notes = record.maintenanceNotes;
  const text = notes?.texts[notes.original];
  if (!notes || !text?.startsWith(BARE_NAME_MARK)) return;
  const rest = text.slice(BARE_NAME_MARK.length).trim();
  record.maintenanceNotes = rest ? { ...notes, texts: { [notes.original]: rest } } : undefined;
  const sites = 'sites' in record ? record.sites : [];
  if (hasOnly(record, FIELDS_OF_BARE_NAME) && sites.every((site) => hasOnly(site, FIELDS_OF_ADDRESS)))
    record.toComplete = true;
}

/** Takes the mark out of each record, and sets `toComplete` on those that are still only a name. */
export function readBareNameMarks(reading: Reading): Reading {
  for (const { record } of [...reading.entries, ...reading.authorities]) readMark(record);
  return reading;
}
