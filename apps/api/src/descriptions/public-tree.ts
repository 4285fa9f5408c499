import { textIn, UNDETERMINED, type Text } from '@metroon/language';
import { distinct, localCodeOf, yearsOf, type Description, type PublicDescription } from '@metroon/model';
import { matchKey } from '../institutions/match-keys';
import { sortNames } from '../publishing/index-entry';
import type { Stored } from '../records/record.repository';
import type { UnitRow } from '../search/entries/unit-entry';

type Unit = Pick<Stored<Description>, 'id' | 'version' | 'record' | 'sample'>;

/** What follows from a unit's place in its tree. These are columns of `published_description`. */
interface Placement {
  depth: number;
  /** Among its published siblings, from 0. */
  rank: number;
  child_count: number;
  local_code: string | undefined;
  holder_id: string | undefined;
  /** The highest unit at its holder. */
  first_at_holder: boolean;
  /** Stated or inherited, and of those the ones that its parent has not. */
  creator_ids: string[];
  first_creator_ids: string[];
  /** The years in which it is found. A unit that says nothing of its dates takes its parent's. */
  period: string | undefined;
}

export interface PublicUnit {
  unit: Unit;
  placement: Placement;
  /** Changes whenever its row must be written again. */
  digest: string;
}

/** A unit with no title goes by its code or its dates. */
export function headingOfUnit({ title, identifier, container, dates }: PublicDescription): Text | undefined {
  const substitute = identifier ?? dates[0]?.text ?? container;
  return title ?? (substitute ? textIn(UNDETERMINED, substitute) : undefined);
}

export const isHidden = ({ internal, internalIn }: Description): boolean =>
  internal === true || internalIn !== undefined;

function periodOf({ dates }: Description): string | undefined {
  const { from, to } = yearsOf(dates);
  if (from === null && to === null) return undefined;
  return from !== null && to !== null && from > to ? `[${to},${from}]` : `[${from ?? ''},${to ?? ''}]`;
}

/** The one place that decides which units of a tree the public sees: none that is internal, or below one that is. */
export function publicUnits(live: Unit[]): PublicUnit[] {
  const children = Map.groupBy(
    live.filter(({ record }) => !isHidden(record)).sort((a, b) => a.record.position - b.record.position),
    ({ record }) => record.parentId,
  );
  const result: PublicUnit[] = [];
  const waiting = (children.get(null) ?? []).map((unit) => ({
    unit,
    rank: 0,
    above: undefined as Placement | undefined,
    codes: [] as (string | undefined)[],
  }));
  for (const { unit, rank, above, codes } of waiting) {
    const { record } = unit;
    const below = children.get(unit.id) ?? [];
    const creators =
      record.creators.length > 0
        ? distinct(record.creators.flatMap(({ authorityId }) => authorityId ?? []))
        : (above?.creator_ids ?? []);
    const holder = record.holderId ?? above?.holder_id;
    const placement: Placement = {
      depth: above ? above.depth + 1 : 0,
      rank,
      child_count: below.length,
      local_code: localCodeOf(record.identifier, codes[0], codes[1]),
      holder_id: holder,
      first_at_holder: !above || holder !== above.holder_id,
      creator_ids: creators,
      first_creator_ids: creators.filter(
        (id) => !above?.creator_ids.includes(id) || holder !== above.holder_id,
      ),
      period: record.dates.length > 0 ? periodOf(record) : above?.period,
    };
    result.push({ unit, placement, digest: matchKey(unit.version, placement) });
    const inherited = [placement.local_code ?? codes[0], above ? codes[1] : placement.local_code];
    below.forEach((child, index) =>
      waiting.push({ unit: child, rank: index, above: placement, codes: inherited }),
    );
  }
  return result;
}

export function publishedRow({
  unit: { id, version, sample, record: whole },
  placement,
  digest,
}: PublicUnit): UnitRow & Record<string, unknown> {
  const { internal, internalIn, source, unmapped, position, holderId, ...record } = whole;
  const sorted = sortNames(headingOfUnit(record) ?? textIn(UNDETERMINED, ''));
  return {
    id,
    version,
    sample,
    record,
    ...sorted,
    ...placement,
    root_id: record.rootId,
    parent_id: record.parentId,
    level: record.level,
    digest,
  };
}
