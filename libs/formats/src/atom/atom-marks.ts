// Conventions by which our CSV of descriptions carries values that AtoM has no column for.

/** The label of another identifier that has no scheme. */
export const NO_SCHEME = 'ID';

/**
 * Heads a unit's own history of its creator, at the end of `generalNote`. In `eventActorHistories`
 * it would make AtoM create the creator again, unless the authority record had the very same words.
 */
export const HISTORY_HEADING = '### ISAD(G) 3.2.2';

export function splitHistory(note: string | undefined): { notes?: string; history?: string } {
  const start = note?.lastIndexOf(HISTORY_HEADING) ?? -1;
  if (!note || start < 0) return { notes: note };
  return { notes: note.slice(0, start).trim(), history: note.slice(start).replace(/^.*/, '').trim() };
}

/** A spreadsheet takes a cell that begins with a hyphen for a formula. Asterisks make the same list. */
export const withStarredList = (prose: string): string =>
  prose.startsWith('- ') ? prose.replace(/^- /gm, '* ') : prose;
export const withHyphenList = (prose: string): string =>
  prose.startsWith('* ') ? prose.replace(/^\* /gm, '- ') : prose;
