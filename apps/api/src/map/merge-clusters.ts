import { mercator } from '@metroon/places';
import type { Cluster } from './map.repository';

/** The larger keeps its place, so that it cannot drift onto a third. */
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
  const kept: { cluster: Cluster; x: number; y: number }[] = [];
  for (const cluster of fullestFirst) {
    const { x, y } = mercator(cluster);
    const neighbour = kept.find((other) => (other.x - x) ** 2 + (other.y - y) ** 2 < spacing ** 2);
    if (neighbour) absorb(neighbour.cluster, cluster);
    else kept.push({ cluster: { ...cluster }, x, y });
  }
  return kept.map(({ cluster }) => cluster);
}
