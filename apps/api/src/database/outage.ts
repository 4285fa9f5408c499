/** Socket errors, and PostgreSQL's classes for a lost connection and for a server that stops or starts. */
const OUTAGE_CODE = /^(ECONNREFUSED|ECONNRESET|EPIPE|ETIMEDOUT|08...|57P0.)$/;
const OUTAGE_MESSAGE = /Connection terminated|not queryable|runner already released|timeout exceeded/i;

/** Whether an error means that the database is away, rather than that Metroon is at fault. */
export function isOutage(error: unknown): error is Error {
  if (!(error instanceof Error)) return false;
  return (
    OUTAGE_CODE.test(String((error as NodeJS.ErrnoException).code)) || OUTAGE_MESSAGE.test(error.message)
  );
}
