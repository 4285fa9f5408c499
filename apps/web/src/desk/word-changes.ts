import { diffArrays } from 'diff';

export interface Run {
  text: string;
  changed: boolean;
}

/** Beyond this many words and spaces removed or added, comparing would freeze the page. */
const MOST_EDITS = 1500;

/** Splits at spaces only. The package's own word splitting cuts Greek and Arabic words into letters. */
const wordsOf = (text: string): string[] => text.match(/\s+|\S+/g) ?? [];

/** How many words two lists share at their start. */
function sharedStart(one: string[], other: string[]): number {
  const index = one.findIndex((word, at) => word !== other[at]);
  return index < 0 ? one.length : index;
}

/** Joins neighbours of the same kind. A space between two changed words counts as changed too. */
function joinRuns(pieces: Run[]): Run[] {
  const runs: Run[] = [];
  for (const [index, piece] of pieces.entries()) {
    const last = runs.at(-1);
    const isGap = piece.text.trim() === '' && last?.changed === true && pieces[index + 1]?.changed === true;
    const changed = piece.changed || isGap;
    if (last?.changed === changed) last.text += piece.text;
    else runs.push({ text: piece.text, changed });
  }
  return runs;
}

/** Both texts in full, cut into the runs of words that changed and those that stayed. */
export function wordChanges(before: string, after: string): Record<'before' | 'after', Run[]> {
  const older = wordsOf(before);
  const newer = wordsOf(after);
  // The shared start and end are set aside, so that they stay unmarked even if the rest is marked whole.
  const start = sharedStart(older, newer);
  const end = sharedStart(older.slice(start).reverse(), newer.slice(start).reverse());
  const middleOf = (words: string[]): string[] => words.slice(start, words.length - end);
  const parts = diffArrays(middleOf(older), middleOf(newer), { maxEditLength: MOST_EDITS });

  function runsOf(words: string[], otherSide: 'added' | 'removed'): Run[] {
    const middle = parts
      ?.filter((part) => !part[otherSide])
      .map(({ value, added, removed }) => ({ text: value.join(''), changed: added || removed }));
    const pieces = [
      { text: words.slice(0, start).join(''), changed: false },
      ...(middle ?? [{ text: middleOf(words).join(''), changed: true }]),
      { text: words.slice(words.length - end).join(''), changed: false },
    ];
    return joinRuns(pieces.filter(({ text }) => text !== ''));
  }
  return { before: runsOf(older, 'added'), after: runsOf(newer, 'removed') };
}
