import { mercator } from '@metroon/places';
import type { Cluster } from '../search/memory/cells';

const AROUND = [-1, 0, 1];

/** The larger cluster keeps its position, so that merging cannot move it onto a third. */
function absorb(larger: Cluster, { count, bbox: [west, south, east, north] }: Cluster): void {
  const [w, s, e, n] = larger.bbox;
  larger.count += count;
  larger.bbox = [Math.min(w, west), Math.min(s, south), Math.max(e, east), Math.max(n, north)];
}

/**
 * Cells on either side of a grid line may lie so close that one marker would hide the other.
 * `spacing` is the least distance between two, as a share of the world's width.
 */
export function mergeClusters(fullestFirst: Cluster[], spacing: number): Cluster[] {
  const kept: Cluster[] = [];
  const squares = new Map<number, { cluster: Cluster; x: number; y: number; place: number }[]>();
  const across = Math.ceil(1 / spacing) + 3;
  for (const cluster of fullestFirst) {
    const { x, y } = mercator(cluster);
    const square = Math.floor(x / spacing) * across + Math.floor(y / spacing);
    let neighbour: { cluster: Cluster; place: number } | undefined;
    for (const east of AROUND)
      for (const south of AROUND)
        for (const other of squares.get(square + east * across + south) ?? []) {
          const hides = (other.x - x) ** 2 + (other.y - y) ** 2 < spacing ** 2;
          if (hides && !(neighbour && neighbour.place < other.place)) neighbour = other;
        }
    if (neighbour) absorb(neighbour.cluster, cluster);
    else squares.set(square, [...(squares.get(square) ?? []), { cluster, x, y, place: kept.push(cluster) }]);
  }
  return kept;
}
