import type { Text } from '@metroon/language';
import type { PublicInstitution } from '@metroon/model';
import { hash } from 'node:crypto';
import type { Value } from './columns';
import { toValues, type Described } from './to-values';

/** A published institution as the writers take it. Its relations link only to published records. */
export interface ExportedInstitution {
  id: string;
  record: PublicInstitution;
  /** The labels of `record.types`. */
  types: Text[];
}

export const digest = (text: string, length: number): string => hash('sha256', text).slice(0, length);

/** Leaves out links and the labels of types, because they differ from one directory to the next. */
function ofValues(values: Value[]): string {
  const lines = values
    .filter(({ column }) => column !== 'relatedIds' && column !== 'types')
    .map((one) =>
      [one.column, one.site, one.item, one.lang, one.original, one.outdated, one.text].join('\0'),
    );
  // The leading letter keeps a spreadsheet from reading the digest as a number.
  return `m${digest(lines.join('\0'), 16)}`;
}

/** Tells whether a file was edited since its export, and whether the record was. */
export function fingerprintOf(record: Described, values = toValues(record)): string {
  return `${ofValues(values)}-${digest(record.types.join('\0'), 6)}`;
}

/** Whether a record still matches its fingerprint. Types are not compared, because a reader knows only their labels. */
export function isAsExported(record: Described, fingerprint: string | undefined): boolean {
  return fingerprint?.startsWith(ofValues(toValues(record))) ?? false;
}

export function exportedValues({ id, record, types }: ExportedInstitution): Value[] {
  const values = toValues(record, types);
  return [
    ...values,
    { column: 'key', site: 0, item: 0, text: id },
    { column: 'recordFingerprint', site: 0, item: 0, text: fingerprintOf(record, values) },
  ];
}
