/** The date in UTC, by which entries are confirmed and grow stale. A site's opening hours go by its own zone. */
export const today = (): string => new Date().toISOString().slice(0, 10);
