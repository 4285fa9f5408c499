import type { Branch, SortedWords } from '../../words/sorted-words';
import type { Spelling } from '../rules/spellings';

/** Bounds the work that one typed word can cause. */
const MOST_STEPS = 5000;
/** Errors among the first letters open the most branches, so a word may have only one there. */
const EARLY_LETTERS = 4;

/** Letters that a text may have at some point of a typed word, and the point that follows them. */
interface Move {
  letters: string;
  next: number;
}

function movesAt(typed: string, at: number, { rules, typedIn, writtenIn }: Spelling): Move[] {
  const letter = typed.charAt(at);
  const moves: Move[] = [];
  if (!letter) return moves;
  if (typedIn === writtenIn || letter <= '9') moves.push({ letters: letter, next: at + 1 });
  for (const [from, letters] of rules.get(letter) ?? [])
    if ((letters || at > 0) && typed.startsWith(from, at)) moves.push({ letters, next: at + from.length });
  return moves;
}

/** The moves that read two letters as if they had been typed the other way round. */
function swapsAt(typed: string, at: number, spelling: Spelling): Move[] {
  if (at + 1 >= typed.length) return [];
  const swapped = typed.slice(0, at) + typed.charAt(at + 1) + typed.charAt(at) + typed.slice(at + 2);
  return movesAt(swapped, at, spelling).flatMap((first) =>
    first.next > at + 1
      ? [first]
      : movesAt(swapped, at + 1, spelling).map(({ letters, next }) => ({
          letters: first.letters + letters,
          next,
        })),
  );
}

/**
 * Reads a typed word against the sorted words, with up to `errors` letters wrong, missing, added or swapped.
 * Gives, for each number of typed letters, the branches that they may spell.
 */
export function walk(
  typed: string,
  spelling: Spelling,
  sorted: SortedWords,
  errors = 0,
): (Branch[] | undefined)[] {
  const crossing = spelling.typedIn !== spelling.writtenIn;
  const silent = spelling.rules.get('')?.map(([, letters]) => letters) ?? [];
  const moves: Move[][] = [];
  const swaps: Move[][] = [];
  const reached: Branch[][] = [];
  const seen: Map<number, number>[] = [];
  let steps = 0;

  const mistype = (at: number, branch: Branch, left: number): void => {
    if (at < typed.length) visit(at + 1, branch, left);
    for (const swap of (swaps[at] ??= swapsAt(typed, at, spelling)))
      visit(swap.next, sorted.follow(branch, swap.letters), left);
    if (crossing && at < 2) return;
    for (const next of sorted.stepsBetween(branch, spelling.writtenIn[0], spelling.writtenIn[1])) {
      visit(at, next, left);
      if (at < typed.length) visit(at + 1, next, left);
    }
  };

  const visit = (at: number, branch: Branch | undefined, left: number): void => {
    if (!branch || ++steps > MOST_STEPS) return;
    const key = branch.from * 128 + branch.depth;
    const errorsLeft = (seen[at] ??= new Map());
    const before = errorsLeft.get(key);
    if (before === undefined) (reached[at] ??= []).push(branch);
    else if (before >= left) return;
    errorsLeft.set(key, left);

    for (const move of (moves[at] ??= movesAt(typed, at, spelling)))
      visit(move.next, sorted.follow(branch, move.letters), left);
    if (branch.depth > 0) {
      for (const letters of silent) visit(at, sorted.follow(branch, letters), left);
      if (crossing && typed.length > 3) {
        // Either script may double a letter that the other writes once.
        if (at < typed.length && typed[at] === typed[at - 1]) visit(at + 1, branch, left);
        visit(at, sorted.step(branch, sorted.lastCode(branch)), left);
      }
    }
    if (left > 0 && (left === errors || at >= EARLY_LETTERS)) mistype(at, branch, left - 1);
  };

  visit(0, sorted.root, errors);
  return reached;
}
