import { agencyScope, exportedHolder, warning, type LinkedCreator } from '@metroon/formats';
import { valuesOf } from '@metroon/language';
import { allNamesOf, distinct, identifiersOf } from '@metroon/model';
import type { StoredInstitution } from '@metroon/store';
import type { ArchivalRun } from '../archival-run';
import { nameOf } from '../arrival';
import type { Mention } from '../authorities/creator-linker';
import { holderSignature } from './match-finding-aids';
import type { TreePlan } from './plan-tree';
import type { PlannedUnit } from './planned-unit';

export interface TreeLinks {
  /** Units that name a creator in the same way share one. */
  mentions: Map<string, Mention>;
}

async function holderOfTop(
  run: ArchivalRun,
  { entry, stored }: PlannedUnit,
  found: StoredInstitution | undefined,
  translating: boolean,
): Promise<StoredInstitution | undefined> {
  const kept = await run.holders.get(stored?.record.holderId);
  const signature = holderSignature(entry.holder);
  const namesAnother = signature !== undefined && signature !== stored?.record.source.holder;
  if (entry.storedId) return kept;
  if (kept && (translating || (!found && !namesAnother))) return kept;
  const holder = found ?? (entry.holder && run.holders.create(entry.holder, entry.record.lang));
  if (!holder) run.problems.push(warning('noHolder', {}, entry.at));
  return holder;
}

/** A unit that repeats the holder's name from the top level gets the holder that was found for the top level. */
async function holderOfUnit(
  run: ArchivalRun,
  { entry: { holder: hint, record } }: PlannedUnit,
  top: PlannedUnit,
): Promise<StoredInstitution | undefined> {
  if (!hint?.name) return undefined;
  const above = top.entry.holder;
  const isNamesake = hint.name === above?.name && !exportedHolder(hint);
  if (isNamesake || hint.codes.some((code) => above?.codes.includes(code)))
    return run.holders.get(top.holderId);
  return (await run.holders.find(hint)) ?? run.holders.create(hint, record.lang);
}

/** A re-imported export changes a holder only by naming another. Naming none proves nothing: exports omit holders that are not public. */
async function keepsHolder(run: ArchivalRun, { entry, holderId, untouched }: PlannedUnit): Promise<boolean> {
  if (!entry.holder?.name || untouched === 'unpublished') return true;
  const kept = await run.holders.get(holderId);
  return (
    kept !== undefined && identifiersOf(kept.record).some(({ value }) => value === entry.holder?.codes[0])
  );
}

function scopesOf(
  run: ArchivalRun,
  { aid, rootId }: TreePlan,
  holder: StoredInstitution | undefined,
): Mention['scopes'] {
  const known = holder
    ? [
        ...identifiersOf(holder.record).map(({ value }) => value),
        ...allNamesOf(holder.record).flatMap(valuesOf),
      ]
    : [];
  const { codes = [], name } = aid.units[0].holder ?? {};
  const agencies = [...known, ...codes, ...(name ? [name] : [])].map(agencyScope);
  return [
    `holder:${holder?.id ?? rootId}`,
    ...distinct(agencies, String),
    ...(aid.idScope === 'source' ? [run.atomScope] : []),
  ];
}

/** Sets the holder of each unit that has one of its own, and lists the creators to be linked. */
export async function linkTree(
  run: ArchivalRun,
  plan: TreePlan,
  found: StoredInstitution | undefined,
  links: TreeLinks,
): Promise<void> {
  const lineage = new Map<string | null, { holder?: StoredInstitution; scopes: Mention['scopes'] }>();
  const createdBefore = run.holders.created.length;
  const [top] = plan.units;
  if (!top) return;
  const parents = new Set(plan.units.map(({ parentId }) => parentId));
  for (const unit of plan.units) {
    const { record } = unit;
    const above = lineage.get(record.parentId);
    const stays = plan.returning && (await keepsHolder(run, unit));
    if (!stays) unit.untouched = undefined;
    const own = stays
      ? await run.holders.get(unit.holderId)
      : unit === top
        ? await holderOfTop(run, unit, found, plan.translating)
        : await (plan.translating || unit.entry.storedId
            ? run.holders.get(record.holderId)
            : holderOfUnit(run, unit, top));
    const holder = own ?? above?.holder;
    unit.holderId = holder === above?.holder ? undefined : holder?.id;
    const scopes = above && !unit.holderId ? above.scopes : scopesOf(run, plan, holder);
    if (parents.has(unit.id)) lineage.set(unit.id, { holder, scopes });
    if (unit.isSettled) continue;
    if (record.creators.length === 0) continue;
    unit.links = record.creators.map((named: LinkedCreator) => {
      const creator = named.record ? { ...named.record, authorityId: named.authorityId } : named;
      const key = JSON.stringify([creator, scopes[0]]);
      const mention = links.mentions.get(key) ?? { creator: { ...creator }, scopes };
      links.mentions.set(key, mention);
      return mention.creator;
    });
  }
  for (const holder of run.holders.created.slice(createdBefore)) {
    run.problems.push(
      warning('holderCreated', { name: nameOf(holder), identifier: holder.record.identifier }, top.entry.at),
    );
  }
}
