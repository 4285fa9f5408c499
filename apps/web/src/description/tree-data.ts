import type { DescriptionSummary } from '@metroon/model';

/** Siblings are loaded this many at a time. */
export const TREE_PAGE = 50;

/** What the page hands to its script. */
export interface TreeData {
  lang: string;
  labels: Record<'expand' | 'earlier' | 'later' | 'failed', string>;
}

/** What tells a unit from a sibling with the same title. */
export function treeDetail({ localCode, datesText, title }: DescriptionSummary): string {
  return [localCode, datesText].filter((part) => part && !title.text.includes(part)).join(' · ');
}
