import { ExplainedError, type Message } from '@metroon/model';

/** Why a run cannot go on. Its key is under `errors` in the `harvest` catalogue. */
export class SourceFailure extends ExplainedError {
  constructor(
    key: string,
    values?: Message['values'],
    /** `later` if the failure may be temporary, or the seconds that the source asks us to wait. */
    readonly retry: 'never' | 'later' | number = 'never',
  ) {
    super(`harvest:errors.${key}`, values);
  }
}

const LONGEST_WAIT_SECONDS = 24 * 3600;

/** RFC 9110, 10.2.3: seconds or a date. The date is by the source's own clock. */
function secondsAskedFor(headers: { get(name: string): string | null }): number {
  const value = headers.get('retry-after')?.trim() ?? '';
  if (/^\d+$/.test(value)) return Number(value);
  return (Date.parse(value) - (Date.parse(headers.get('date') ?? '') || Date.now())) / 1000;
}

export function failureOfStatus(
  status: number,
  headers: Parameters<typeof secondsAskedFor>[0],
): SourceFailure {
  if (status === 401 || status === 403) return new SourceFailure('denied', { status });
  if (status < 500 && status !== 408 && status !== 429) return new SourceFailure('status', { status });
  const seconds = secondsAskedFor(headers);
  if (Number.isNaN(seconds)) return new SourceFailure('status', { status }, 'later');
  return new SourceFailure('busy', {}, seconds > LONGEST_WAIT_SECONDS ? 'never' : Math.max(1, seconds));
}
