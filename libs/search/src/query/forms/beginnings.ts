import type { Branch } from '../../words/sorted-words';
import type { Vocabulary } from '../../words/vocabulary';

/** The words of some branches, or the `most` that are used most. */
export function commonestIn(branches: Branch[], most: number, vocabulary: Vocabulary): number[] {
  const ids: number[] = [];
  let done = 0;
  for (const { from, to } of branches.toSorted((one, other) => one.from - other.from)) {
    for (let place = Math.max(from, done); place < to; place++) ids.push(vocabulary.sorted.idAt(place));
    done = Math.max(done, to);
  }
  if (ids.length <= most) return ids;
  // Sorting by the order of magnitude is enough, and takes one pass.
  const byRarity = Array.from({ length: 33 }, (): number[] => []);
  for (const id of ids) byRarity[Math.clz32(vocabulary.usesOf(id))]?.push(id);
  return byRarity.reduce((taken, next) => taken.concat(next.slice(0, most - taken.length)), []);
}
