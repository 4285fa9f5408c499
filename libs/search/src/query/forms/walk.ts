import type { Branch, SortedWords } from '../../words/sorted-words';
import type { Spelling } from '../rules/spellings';

/** No word can make a walk take longer than this many steps. */
const MOST_STEPS = 12_000;
/** Errors among the first letters open the most branches, so a word may have only one there. */
const EARLY_LETTERS = 4;

/**
 * Reads a typed word against the sorted words, with up to `errors` letters wrong, missing, added or swapped.
 * Gives, for each number of typed letters, the branches that they may spell.
 */
export function walk(typed: string, spelling: Spelling, sorted: SortedWords, errors = 0): Branch[][] {
  const { rules, writtenIn } = spelling;
  const crossing = spelling.typedIn !== writtenIn;
  const silent = rules.get('') ?? [];
  const reached = Array.from({ length: typed.length + 1 }, (): Branch[] => []);
  const seen = reached.map(() => new Map<number, number>());
  let steps = 0;

  const read = (text: string, at: number, branch: Branch, left: number): void => {
    if (at === text.length) return;
    if (!crossing || text.charAt(at) <= '9')
      visit(text, at + 1, sorted.step(branch, text.charCodeAt(at)), left);
    for (const [from, to] of rules.get(text.charAt(at)) ?? [])
      if (text.startsWith(from, at) && (to || at > 0))
        visit(text, at + from.length, sorted.follow(branch, to), left);
  };

  const mistype = (at: number, branch: Branch, left: number): void => {
    if (at < typed.length) visit(typed, at + 1, branch, left);
    if (at + 1 < typed.length)
      read(
        typed.slice(0, at) + typed.charAt(at + 1) + typed.charAt(at) + typed.slice(at + 2),
        at,
        branch,
        left,
      );
    if (crossing && at < 2) return;
    for (const next of sorted.stepsBetween(branch, ...writtenIn)) {
      visit(typed, at, next, left);
      if (at < typed.length) visit(typed, at + 1, next, left);
    }
  };

  /** `text` differs from `typed` after two letters were swapped. */
  const visit = (text: string, at: number, branch: Branch | undefined, left: number): void => {
    if (!branch || ++steps > MOST_STEPS) return;
    if (text === typed || text.charAt(at) === typed.charAt(at)) {
      text = typed;
      const key = branch.from * 128 + branch.depth;
      const before = seen[at]?.get(key);
      if (before !== undefined && before >= left) return;
      seen[at]?.set(key, left);
      if (before === undefined) reached[at]?.push(branch);
    }
    read(text, at, branch, left);
    if (branch.depth > 0) {
      for (const [, to] of silent) visit(text, at, sorted.follow(branch, to), left);
      if (crossing && text.length > 3) {
        // Either script may double a letter that the other writes once.
        if (text.charAt(at) === text.charAt(at - 1)) visit(text, at + 1, branch, left);
        visit(text, at, sorted.step(branch, sorted.lastCode(branch)), left);
      }
    }
    if (left > 0 && text === typed && (left === errors || at >= EARLY_LETTERS)) mistype(at, branch, left - 1);
  };

  visit(typed, 0, sorted.root, errors);
  return reached;
}
