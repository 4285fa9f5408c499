import type { Branch } from '../../words/sorted-words';
import type { Vocabulary } from '../../words/vocabulary';

/** The words of some branches, or the `most` that are used most. Ranking by order of magnitude needs no sorting. */
export function commonestIn(branches: Branch[], most: number, vocabulary: Vocabulary): number[] {
  const ordered = branches.toSorted((one, other) => one.from - other.from);
  const forEachWord = (act: (id: number, rarity: number) => void): void => {
    let place = 0;
    for (const { from, to } of ordered)
      for (place = Math.max(place, from); place < to; place++) {
        const id = vocabulary.sorted.idAt(place);
        act(id, Math.clz32(vocabulary.usesOf(id)));
      }
  };
  const room = new Int32Array(33);
  forEachWord((_, rarity) => (room[rarity] = (room[rarity] ?? 0) + 1));
  let left = most;
  room.forEach((count, rarity) => (left -= room[rarity] = Math.min(count, left)));

  const ids: number[] = [];
  forEachWord((id, rarity) => {
    const free = room[rarity] ?? 0;
    if (free === 0) return;
    room[rarity] = free - 1;
    ids.push(id);
  });
  return ids;
}
