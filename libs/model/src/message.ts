/** Something to tell a user, kept as a key of the `messages` catalogue until their language is known. */
export interface Message {
  key: string;
  values?: Record<string, string | number>;
}

/** A failure that a user can act on. It is shown as one line, with no stack trace. */
export class ExplainedError extends Error {
  constructor(
    readonly key: string,
    readonly values: Record<string, string | number> = {},
    readonly line?: number,
  ) {
    super(`${key} ${JSON.stringify(values)}`);
  }
}
