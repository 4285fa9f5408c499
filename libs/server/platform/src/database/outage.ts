import { QueryRunnerAlreadyReleasedError, QueryRunnerProviderAlreadyReleasedError } from 'typeorm';

/** Network errors, and PostgreSQL's codes for a lost connection, for a server that stops or starts, and for a full one. */
const OUTAGE_CODE =
  /^(ECONN(REFUSED|RESET)|EPIPE|ETIMEDOUT|E(HOST|NET)UNREACH|ENOTFOUND|EAI_AGAIN|08...|57P0.|53300)$/;
const OUTAGE_MESSAGE = /Connection terminated|not queryable|timeout exceeded/i;
/** TypeORM throws these when a connection has died between two statements. */
const RELEASED = [QueryRunnerAlreadyReleasedError, QueryRunnerProviderAlreadyReleasedError];

/** Whether an error means that the database is away, rather than that Metroon is at fault. */
export function isOutage(error: unknown): error is Error {
  if (!(error instanceof Error)) return false;
  if (RELEASED.some((kind) => error instanceof kind)) return true;
  const { code, syscall } = error as NodeJS.ErrnoException;
  // A server that has stopped takes its Unix socket away.
  return syscall === 'connect' || OUTAGE_CODE.test(String(code)) || OUTAGE_MESSAGE.test(error.message);
}
