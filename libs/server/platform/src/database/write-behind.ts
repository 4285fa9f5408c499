import { setImmediate } from 'node:timers/promises';

const BATCH_SIZE = 200;
/** How often to yield to the event loop. The write under way can send its next statement only then. */
const ITEMS_PER_PAUSE = 10;

/** Makes the items of each batch while the database writes the one before. Making them must not use the database. */
export async function writeBehind<Item>(
  items: Iterable<Item>,
  write: (batch: Item[]) => Promise<void>,
): Promise<void> {
  let batch: Item[] = [];
  let writing: Promise<void> | undefined;
  let settled: Promise<void> | undefined;
  try {
    for (const item of items) {
      if (batch.push(item) === BATCH_SIZE) {
        await writing;
        writing = write(batch);
        settled = writing.catch(() => undefined);
        batch = [];
      }
      if (batch.length % ITEMS_PER_PAUSE === 0) await setImmediate();
    }
  } finally {
    // The caller rolls back on an error, and no statement may come after that.
    await settled;
  }
  await writing;
  if (batch.length > 0) await write(batch);
}
