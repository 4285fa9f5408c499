import { overlongField } from '@metroon/model';
import type { Location, Problem, Reading } from './reading';

/**
 * Rejects the institutions and creators with a name or identifier that is too long. The readers have
 * checked the other texts.
 */
export function withoutOverlong(reading: Reading): Reading {
  const errors: Problem[] = [];
  const fits = ({
    at,
    record,
  }: {
    at: Location;
    record: { identifier?: string; authorisedNames: unknown };
  }): boolean => {
    const found = overlongField({ identifier: record.identifier, authorisedNames: record.authorisedNames });
    if (found)
      errors.push({ severity: 'error', key: 'import.nameTooLong', values: { most: found.most }, ...at });
    return !found;
  };
  const entries = reading.entries.filter(fits);
  const authorities = reading.authorities.filter(fits);
  return {
    ...reading,
    entries,
    authorities,
    rejected: reading.rejected + errors.length,
    problems: reading.problems.concat(errors),
  };
}
