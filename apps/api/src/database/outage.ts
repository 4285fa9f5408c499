/** Network errors, and PostgreSQL's codes for a lost connection, for a server that stops or starts, and for a full one. */
const OUTAGE_CODE =
  /^(ECONN(REFUSED|RESET)|EPIPE|ETIMEDOUT|E(HOST|NET)UNREACH|ENOTFOUND|EAI_AGAIN|08...|57P0.|53300)$/;
const OUTAGE_MESSAGE = /Connection terminated|not queryable|runner already released|timeout exceeded/i;

/** Whether an error means that the database is away, rather than that Metroon is at fault. */
export function isOutage(error: unknown): error is Error {
  if (!(error instanceof Error)) return false;
  const { code, syscall } = error as NodeJS.ErrnoException;
  // A server that has stopped takes its Unix socket away.
  return syscall === 'connect' || OUTAGE_CODE.test(String(code)) || OUTAGE_MESSAGE.test(error.message);
}
