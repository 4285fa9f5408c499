import type { Problem } from '@metroon/formats';
import { shownFileName } from '@metroon/store';

/** As Node quotes one in a system error: `EACCES: permission denied, open '/tmp/units'`. */
const QUOTED_PATH = /(?<=')(\/|\\\\|[A-Za-z]:\\)[^']+(?=')/g;

/** A problem without the server's folders, which a system error names when a temporary file cannot be written. */
export function shownProblem(problem: Problem): Problem {
  const cause = problem.values?.cause;
  if (typeof cause !== 'string') return problem;
  return { ...problem, values: { ...problem.values, cause: cause.replace(QUOTED_PATH, shownFileName) } };
}
