import { SpilledEntry, type FindingAid, type SpillFile, type UnitEntry } from '@metroon/formats';
import { retag, valuesOf } from '@metroon/language';
import type { Description } from '@metroon/model';
import { newId, overlap } from '@metroon/store';
import { mergeEdition, type Edition } from '../merging/merge-edition';
import { alignUnits, pairsById } from './align-units';
import { exportedId } from './match-finding-aids';
import { PlannedUnit } from './planned-unit';
import { siblingPositions } from './sibling-positions';
import type { TreeUnit } from './tree-unit';

export interface TreePlan {
  aid: FindingAid;
  rootId: string;
  translating: boolean;
  /** The finding aid was exported from this very tree. */
  returning: boolean;
  /** In the order of the finding aid. */
  units: PlannedUnit[];
  /** Stored units that the file leaves alone, and those that it no longer has. */
  untouched: TreeUnit[];
  dropped: TreeUnit[];
}

/** An inferred language gives way to the other side's, unless the titles show a translation. */
function alignLanguages(
  aid: FindingAid,
  top: Description | undefined,
): { entries: UnitEntry[]; settle(record: Description): Description } {
  const { lang, inferredLanguage, title } = aid.units[0].record;
  const same = { entries: aid.units, settle: (record: Description) => record };
  if (!top || top.lang === lang) return same;
  if (inferredLanguage) {
    if (lang in (top.title?.texts ?? {}) && !overlap(valuesOf(title), [top.title?.texts[top.lang] ?? '']))
      return same;
    const entries = aid.units.map((unit) => {
      const retagged = {
        ...retag(unit.record, lang, top.lang),
        lang: top.lang,
        inferredLanguage: top.inferredLanguage,
      };
      return unit instanceof SpilledEntry ? unit.withRecord(retagged) : { ...unit, record: retagged };
    });
    return { ...same, entries };
  }
  if (!top.inferredLanguage || !overlap(valuesOf(title), [top.title?.texts[top.lang] ?? ''])) return same;
  return {
    ...same,
    settle: (record) => (record.lang === top.lang ? { ...retag(record, top.lang, lang), lang } : record),
  };
}

function mergeUnit(stored: Description, arriving: Description, partial: boolean): Description {
  const { lang } = arriving;
  const hasTranslations =
    stored.unmapped.some(({ column }) => /@[\w-]+$/.test(column)) ||
    Object.keys(stored.title?.texts ?? {}).length > Object.keys(arriving.title?.texts ?? {}).length;
  const edition: Edition = {
    lang,
    hasTranslations,
    mode: lang !== stored.lang ? 'translate' : partial ? 'fill' : 'revise',
  };
  const merged = mergeEdition(stored, arriving, edition);
  if (edition.mode === 'translate') {
    const marking = [
      ...(stored.internalIn ?? []).filter((other) => other !== lang),
      ...(arriving.internal ? [lang] : []),
    ].sort();
    return {
      ...merged,
      inferredLanguage: stored.inferredLanguage,
      internal: stored.internal,
      internalIn: marking.length > 0 ? marking : undefined,
    };
  }
  const { parentId, internal, inferredLanguage, levelName } = arriving;
  return {
    ...merged,
    parentId,
    internal,
    internalIn: stored.internalIn,
    inferredLanguage: inferredLanguage && stored.inferredLanguage,
    levelName: arriving.level ? levelName && merged.levelName : merged.levelName,
  };
}

/** Gives the children of each parent their order. Only a whole document in the original language may change it. */
export function orderSiblings(units: PlannedUnit[], untouched: TreeUnit[], mayReorder: boolean): void {
  const others = Map.groupBy(untouched, ({ parentId }) => parentId);
  for (const [parentId, siblings] of Map.groupBy(units, ({ parentId }) => parentId)) {
    const old = siblings.map(({ stored }) => (stored?.parentId === parentId ? stored.position : undefined));
    let last = [...old, ...(others.get(parentId) ?? []).map(({ position }) => position)].reduce<number>(
      (most, position) => Math.max(most, position ?? 0),
      0,
    );
    const positions = mayReorder ? siblingPositions(old) : old.map((position) => position ?? ++last);
    siblings.forEach((unit, index) => (unit.position = positions[index] ?? 0));
  }
}

/** What a finding aid makes of its stored tree, which is empty if it is new. With `replacing`, only the addresses are kept. */
export function planTree(
  aid: FindingAid,
  tree: TreeUnit[],
  replacing: boolean,
  spillFile: SpillFile,
): TreePlan {
  // Another directory's export has every language of each unit, so it replaces them all. Its units have lasting ids.
  const isExport = exportedId(aid) !== undefined;
  const afresh = replacing || isExport;
  const known = isExport
    ? pairsById(aid.units, new Map(tree.map((unit) => [unit.record.source.id, unit])))
    : undefined;
  const top = tree.find(({ parentId }) => parentId === null);
  const { entries, settle } = alignLanguages(aid, afresh ? undefined : top?.record);
  const lang = entries[0]?.record.lang;
  const translating = !afresh && top !== undefined && settle(top.record).lang !== lang;
  const pairs = alignUnits(entries, tree, { translating, partial: aid.partial, known });
  const rootId = top?.id ?? newId();
  const planned: (PlannedUnit | undefined)[] = [];
  for (const entry of entries) {
    const stored = pairs.get(entry);
    const parentId = planned[entry.parent ?? -1]?.id ?? null;
    // A translation that is behind its original does not bring back what the original has dropped.
    if (
      (translating && stored?.removed && stored.record.lang !== lang) ||
      (entry.parent !== undefined && parentId === null)
    ) {
      planned.push(undefined);
      continue;
    }
    const arriving: Description = { ...entry.record, rootId, parentId, position: 0 };
    const isKept = stored && !afresh && !stored.removed;
    const record =
      isKept && entry.storedId
        ? stored.record
        : isKept
          ? mergeUnit(settle(stored.record), arriving, aid.partial)
          : arriving;
    const id = parentId === null ? rootId : (stored?.id ?? newId());
    planned.push(new PlannedUnit(spillFile, id, entry, stored, record));
  }
  const units = planned.filter((unit) => unit !== undefined);

  const paired = new Set(pairs.values());
  const left = tree.filter((unit) => !unit.removed && !paired.has(unit));
  const gone = new Set(left.filter(({ record }) => afresh || (!aid.partial && settle(record).lang === lang)));
  const leftBelow = Map.groupBy(left, ({ parentId }) => parentId);
  for (const { id } of gone) for (const child of leftBelow.get(id) ?? []) gone.add(child);
  const untouched = left.filter((unit) => !gone.has(unit));
  orderSiblings(units, untouched, !translating && !(aid.partial && untouched.length > 0));
  return { aid, rootId, translating, returning: false, units, untouched, dropped: [...gone] };
}
