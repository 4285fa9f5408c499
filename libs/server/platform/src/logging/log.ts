import type { LoggerService } from '@nestjs/common';
import { pino, type Level, type Logger } from 'pino';

export const LOG_LEVELS = ['debug', 'info', 'warn', 'error', 'silent'] as const;
export type LogLevel = (typeof LOG_LEVELS)[number];

/** When nobody reads the log, lines are dropped rather than kept in memory without end. */
const MOST_WAITING_BYTES = 4 * 2 ** 20;
const FRAMEWORK = /^(InstanceLoader|Nest(Factory|Application)|Route(rExplorer|sResolver))$/;

/** Picks the parts that are safe to log. A database error also carries its query's values, which may be secrets. */
export function loggedError(error: unknown): object {
  if (!(error instanceof Error)) return { message: String(error) };
  const { name, message, code, stack } = error as NodeJS.ErrnoException;
  return { name, message, code, stack };
}

/** JSON lines on standard error. Nest's `Logger` writes here too. */
export class Log implements LoggerService {
  readonly lines: Logger;

  constructor(level: LogLevel) {
    this.lines = pino(
      {
        level,
        timestamp: pino.stdTimeFunctions.isoTime,
        formatters: { level: (label) => ({ level: label }) },
      },
      { write: (line) => process.stderr.writableLength < MOST_WAITING_BYTES && process.stderr.write(line) },
    );
  }

  log(message: unknown, ...rest: unknown[]): void {
    this.write(FRAMEWORK.test(String(rest.at(-1))) ? 'debug' : 'info', message, rest);
  }

  warn(message: unknown, ...rest: unknown[]): void {
    this.write('warn', message, rest);
  }

  error(message: unknown, ...rest: unknown[]): void {
    this.write('error', message, rest);
  }

  /** Nest gives the name of the logger last. */
  private write(level: Level, message: unknown, rest: unknown[]): void {
    const isError = message instanceof Error;
    this.lines[level](
      { part: rest.at(-1), error: isError ? loggedError(message) : undefined },
      isError ? message.message : String(message),
    );
  }
}
