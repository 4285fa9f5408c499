/**
 * Lets callers share a look at the database, and still see all that was committed before their call.
 * A look that is under way may have begun too early, so they share the next one.
 */
export function sharedLook<Result>(look: () => Promise<Result>): () => Promise<Result> {
  let running: Promise<unknown> = Promise.resolve();
  let waiting: Promise<Result> | undefined;
  return () =>
    (waiting ??= running.then(() => {
      waiting = undefined;
      const run = look();
      running = run.catch(() => undefined);
      return run;
    }));
}
