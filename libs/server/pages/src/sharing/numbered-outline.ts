import { RECORDS_PER_PART } from './parts';

export interface Place {
  id: string;
  number: string;
  /** 1 for a child of the unit that is printed. */
  depth: number;
  part: number;
  parent: Place | undefined;
  hasChildren: boolean;
}

/** Deeper than this, a number leaves out its middle and says how deep it lies. */
const LEVELS_SPELT = 12;
const LONGEST_CONTENTS = 300;

function numberBelow(parent: Place | undefined, rank: number): string {
  if (!parent) return String(rank);
  if (parent.depth < LEVELS_SPELT) return `${parent.number}.${rank}`;
  return `${parent.number.replace(/….*/, '')}…${rank} (${parent.depth + 1})`;
}

/** All that lies below a unit, each before its children. `outline` has siblings in their order. */
export function numberedOutline(outline: { id: string; parentId: string | null }[], topId: string): Place[] {
  const children = Map.groupBy(outline, ({ parentId }) => parentId);
  const below = (parent: Place | undefined): Omit<Place, 'part'>[] =>
    (children.get(parent?.id ?? topId) ?? [])
      .map(({ id }, index) => ({
        id,
        parent,
        number: numberBelow(parent, index + 1),
        depth: (parent?.depth ?? 0) + 1,
        hasChildren: children.has(id),
      }))
      .reverse();
  const places: Place[] = [];
  const waiting = below(undefined);
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    const place = { ...next, part: Math.floor(places.length / RECORDS_PER_PART) + 1 };
    places.push(place);
    for (const child of below(place)) waiting.push(child);
  }
  return places;
}

/** The fullest table of contents that is still short. A flat list needs none. */
export function contentsOf(places: Place[]): Place[] {
  if (!places.some(({ hasChildren }) => hasChildren)) return [];
  const choices: ((place: Place) => boolean)[] = [
    ({ depth, hasChildren }) => depth === 1 || (depth <= 3 && hasChildren),
    ({ depth, hasChildren }) => depth === 1 || (depth === 2 && hasChildren),
    ({ depth }) => depth === 1,
    ({ depth, hasChildren }) => depth === 1 && hasChildren,
  ];
  return (
    choices.map((listed) => places.filter(listed)).find(({ length }) => length <= LONGEST_CONTENTS) ?? []
  );
}

/** From the top down. */
export function placesAbove(place: Place | undefined): Place[] {
  const line = [];
  for (let above = place?.parent; above; above = above.parent) line.push(above);
  return line.reverse();
}
