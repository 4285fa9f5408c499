import type { FacetName, InstitutionFilter } from '@metroon/model';

/** What is asked of institutions besides words and years, in the terms of the index. */
export interface Criteria extends Pick<InstitutionFilter, 'bbox' | 'near' | 'radiusKm' | 'placed'> {
  facets: Record<FacetName, string[]>;
  /** One site must have all of these, and be open as asked. */
  services: string[];
  /** The instant for which states are given. */
  at: Date;
  open: boolean;
  /** A local day, whose hours are given too, and perhaps a time on it. */
  openOn?: { date: string; minutes?: number };
}

export const FACET_NAMES = ['country', 'region', 'type'] as const satisfies FacetName[];

export const hasArea = ({ bbox, radiusKm }: Criteria): boolean =>
  bbox !== undefined || radiusKm !== undefined;
