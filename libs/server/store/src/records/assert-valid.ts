import { ExplainedError } from '@metroon/model';

/** For records that depend on one another, of which none may be stored without the others. */
export function assertValid(faults: Map<string, string>): void {
  const [cause] = faults.values();
  if (cause) throw new ExplainedError('import.invalid', { cause });
}
