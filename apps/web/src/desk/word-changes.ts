export interface Run {
  text: string;
  changed: boolean;
}

/** Beyond this many pairs of words, the part that differs is marked as a whole. */
const MOST_PAIRS = 1_000_000;

/** For each side, the positions of the longest sequence of words that both have. */
function sharedWords(a: string[], b: string[]): [Set<number>, Set<number>] {
  const shared: [Set<number>, Set<number>] = [new Set(), new Set()];
  const share = (i: number, j: number): void => {
    shared[0].add(i);
    shared[1].add(j);
  };
  let [start, endA, endB] = [0, a.length, b.length];
  for (; start < endA && start < endB && a[start] === b[start]; start++) share(start, start);
  while (endA > start && endB > start && a[endA - 1] === b[endB - 1]) share(--endA, --endB);
  const width = endB - start + 1;
  if ((endA - start) * width > MOST_PAIRS) return shared;
  const lengths = new Uint16Array((endA - start + 1) * width);
  const cell = (i: number, j: number): number => (i - start) * width + j - start;
  const at = (i: number, j: number): number => lengths[cell(i, j)] ?? 0;
  for (let i = endA - 1; i >= start; i--)
    for (let j = endB - 1; j >= start; j--)
      lengths[cell(i, j)] = a[i] === b[j] ? at(i + 1, j + 1) + 1 : Math.max(at(i + 1, j), at(i, j + 1));
  for (let [i, j] = [start, start]; i < endA && j < endB;) {
    if (a[i] === b[j]) share(i++, j++);
    else if (at(i + 1, j) >= at(i, j + 1)) i++;
    else j++;
  }
  return shared;
}

function runsOf(words: string[], shared: Set<number>): Run[] {
  const runs: Run[] = [];
  words.forEach((text, index) => {
    const [last, changed] = [runs.at(-1), !shared.has(index)];
    if (last?.changed === changed) last.text += text;
    else runs.push({ text, changed });
  });
  return runs;
}

/** Both texts in full, cut into the runs of words that changed and those that stayed. */
export function wordChanges(before: string, after: string): Record<'before' | 'after', Run[]> {
  const wordsOf = (text: string): string[] => text.match(/\s+|\S+/g) ?? [];
  const [a, b] = [wordsOf(before), wordsOf(after)];
  const [inA, inB] = sharedWords(a, b);
  const withoutGaps = (words: string[], shared: Set<number>): Set<number> =>
    new Set(
      [...shared].filter((i) => words[i]?.trim() !== '' || i === 0 || shared.has(i - 1) || shared.has(i + 1)),
    );
  return { before: runsOf(a, withoutGaps(a, inA)), after: runsOf(b, withoutGaps(b, inB)) };
}
