/** A stretch of the text, by offsets. */
export interface Place {
  start: number;
  end: number;
}

export function across(places: readonly Place[]): Place {
  return { start: places[0]?.start ?? 0, end: places.at(-1)?.end ?? 0 };
}

/** Ends a reading from any depth. It never leaves `readHours`. */
export class NotUnderstood extends Error {
  constructor(readonly place: Place) {
    super('Words about time were not understood');
  }
}
