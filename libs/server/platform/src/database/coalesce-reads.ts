/**
 * Lets concurrent callers share one read of the database, while each still sees all that was committed before
 * its call. A read that is under way may have begun too early for that, so new callers share the next one.
 */
export function coalesceReads<Result>(read: () => Promise<Result>): () => Promise<Result> {
  let running: Promise<unknown> = Promise.resolve();
  let waiting: Promise<Result> | undefined;
  return () =>
    (waiting ??= running.then(() => {
      waiting = undefined;
      const run = read();
      running = run.catch(() => undefined);
      return run;
    }));
}
