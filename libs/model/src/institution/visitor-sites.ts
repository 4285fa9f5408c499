import type { Text } from '@metroon/language';
import type { Position, Site } from './site';

export type PlacedSite = Site & { position: Position };

export function isVisitorSite({ kind }: Site): boolean {
  return kind !== 'postal' && kind !== 'storage';
}

/** Every placed site that takes visitors. A holder with none is shown at its first other placed site. */
export function pinnedSites(sites: Site[]): PlacedSite[] {
  const placed = sites.filter((site): site is PlacedSite => site.position !== undefined);
  const visited = placed.filter(isVisitorSite);
  return visited.length > 0 ? visited : placed.slice(0, 1);
}

/** The site that stands for the institution in a list. */
export function mainSite(sites: Site[]): Site | undefined {
  return sites.find(isVisitorSite) ?? sites[0];
}

/** A site's opening times in words. Those of the whole institution are about its main site. */
export function hoursProseOf(
  site: Site,
  { sites, openingTimes }: { sites?: Site[]; openingTimes?: Text },
): Text | undefined {
  return site.openingTimes ?? (site === sites?.find(isVisitorSite) ? openingTimes : undefined);
}

export function isApproximate(position: Position): boolean {
  return position.origin === 'gazetteer';
}

export function hasUnconfirmedHours({ hoursFromProse, closuresUnread }: Site): boolean {
  return hoursFromProse ?? closuresUnread ?? false;
}
