import { SpillFile, warning, type FindingAid, type Reading } from '@metroon/formats';
import { Lexicon } from '@metroon/locales';
import type { Description } from '@metroon/model';
import {
  DescriptionRepository,
  documentKey,
  findingAidKeys,
  nextRevision,
  RecordStore,
  type KeySet,
  type Revision,
  type StoredUnit,
} from '@metroon/store';
import { Injectable } from '@nestjs/common';
import type { ArchivalRun } from '../archival-run';
import { linkCreators } from '../authorities/creator-linker';
import { graft } from './graft';
import { linkTree, type TreeLinks } from './link-tree';
import { exportedId, likelihood, looksDuplicated, sourceOfTop } from './match-finding-aids';
import { planReturn } from './plan-return';
import { planTree, type TreePlan } from './plan-tree';
import { revisionsOfPlans } from './tree-revisions';
import { StoredTrees } from './tree-unit';

const UNITS_PER_BATCH = 2000;

/** Whole finding aids, a few thousand units at a time. A repeated id starts a new batch, so that it finds the earlier one stored. */
function* batchesOf(aids: FindingAid[]): Generator<FindingAid[]> {
  let batch: FindingAid[] = [];
  let units = 0;
  const ids = new Set<string | undefined>();
  for (const aid of aids) {
    const id = aid.units[0].storedId ?? aid.units[0].record.source.id;
    if (units >= UNITS_PER_BATCH || (id && ids.has(id))) {
      yield batch;
      batch = [];
      units = 0;
      ids.clear();
    }
    batch.push(aid);
    units += aid.units.length;
    ids.add(id);
  }
  if (batch.length > 0) yield batch;
}

@Injectable()
export class FindingAidImportService {
  constructor(
    private readonly descriptions: DescriptionRepository,
    private readonly records: RecordStore,
    private readonly lexicon: Lexicon,
  ) {}

  async store(run: ArchivalRun, aids: FindingAid[]): Promise<void> {
    const { options, file } = run;
    const total = aids.reduce((sum, { units }) => sum + units.length, 0);
    const placed: FindingAid[] = [];
    for (const aid of aids) {
      const [top] = aid.units;
      top.record.source = sourceOfTop(aid, options.source);
      const grafted = await graft(run, aid, this.descriptions);
      placed.push(grafted ?? aid);
      if (grafted) continue;
      if (aid.parentKey) run.problems.push(warning('noParent', { id: aid.parentKey }, top.at));
      if (options.publishInternal) top.record.internal = undefined;
      if (top.record.internal && !options.draft) run.problems.push(warning('internal', {}, top.at));
    }
    let done = 0;
    for (const batch of batchesOf(placed)) {
      options.onProgress?.({ file, stage: 'writing', done, total });
      const spillFile = new SpillFile();
      await this.storeBatch(run, batch, spillFile).finally(() => spillFile.close());
      done += batch.reduce((sum, { units }) => sum + units.length, 0);
    }
  }

  /** Removes what the source of an OAI-PMH response says that it has deleted. */
  async remove(run: ArchivalRun, deletions: Reading['deletions']): Promise<void> {
    if (deletions.length === 0) return;
    const found = await this.descriptions.findByKeys(
      run.manager,
      deletions.map(({ id }) => documentKey(id)),
    );
    for (const { id, at } of deletions)
      run.problems.push(
        warning(found.has(documentKey(id)) && !run.options.draft ? 'deleted' : 'deletionSkipped', { id }, at),
      );
    const rootIds = run.options.draft ? [] : [...found.values()].flat().map(({ id }) => id);
    const units = (await this.descriptions.getTrees(run.manager, rootIds)).filter(({ removed }) => !removed);
    run.descriptions.updated += units.length;
    const revisions = units.map((unit) => nextRevision(unit, 'remove'));
    await this.saveUnits(run, revisions);
  }

  private async plan(
    run: ArchivalRun,
    aids: FindingAid[],
    links: TreeLinks,
    spillFile: SpillFile,
  ): Promise<TreePlan[]> {
    const { manager, options, claimed } = run;
    const arrivals = [];
    const exported = await this.descriptions.getMany(
      manager,
      aids.flatMap((aid) => exportedId(aid) ?? []),
    );
    const origins = new Map<string | undefined, StoredUnit>(exported.map((unit) => [unit.id, unit]));
    for (const aid of aids) {
      const [{ holder: hint = { codes: [] }, record, at }] = aid.units;
      const origin = origins.get(exportedId(aid));
      // An export of part of a tree spells out inherited values and full codes. Importing those would only add noise.
      if (origin?.record.parentId) {
        run.descriptions.unchanged += aid.units.length;
        run.problems.push({ severity: 'warning', key: 'ead:partReturned', ...at });
        continue;
      }
      const holder = await run.holders.find(hint, { sourceId: record.source.id });
      arrivals.push({
        aid,
        holder,
        top: { ...record, holderId: holder?.id },
        root: origin,
      });
    }
    const known = await this.descriptions.findByKeys(
      manager,
      arrivals.flatMap(({ top }) => findingAidKeys(top)),
    );
    const pairs = arrivals.flatMap((arrival) =>
      [...new Set(findingAidKeys(arrival.top).flatMap((key) => known.get(key) ?? []))].map((root) => ({
        arrival,
        root,
        score: likelihood(arrival.aid, arrival.top, root.record),
      })),
    );
    const inBatch = new Set<StoredUnit>();
    for (const arrival of arrivals) {
      const { storedId } = arrival.aid.units[0];
      if (storedId) [arrival.root] = await this.descriptions.getMany(manager, [storedId]);
      if (arrival.root) inBatch.add(arrival.root);
    }
    for (const { arrival, root, score } of pairs.sort((a, b) => b.score - a.score)) {
      const repeatsId =
        arrival.top.source.id !== undefined && arrival.top.source.id === root.record.source.id;
      if (
        score === 0 ||
        arrival.root ||
        inBatch.has(root) ||
        (claimed.has(`${root.id} ${arrival.top.lang}`) && !repeatsId)
      )
        continue;
      inBatch.add((arrival.root = root));
    }

    const trees = new StoredTrees(spillFile);
    const rootIds = Array.from(inBatch, ({ id }) => id);
    await this.descriptions.visitTrees(manager, rootIds, (unit) => trees.add(unit));
    const candidates = Map.groupBy(pairs, ({ arrival }) => arrival.aid);
    const plans: TreePlan[] = [];
    for (const { aid, holder, top, root } of arrivals) {
      if (root && options.sample && !root.sample) {
        run.descriptions.unchanged += aid.units.length;
        continue;
      }
      const twin = candidates.get(aid)?.find((pair) => !root && looksDuplicated(top, pair.root.record));
      const before = root?.record.identifier;
      const now = top.identifier;
      if (twin) run.problems.push(warning('possibleDuplicate', { code: now ?? '' }, aid.units[0].at));
      if (before && now && before !== now && root?.record.lang === top.lang)
        run.problems.push(warning('renumbered', { before, now }, aid.units[0].at));
      const tree = trees.get(root?.id);
      const plan = origins.has(exportedId(aid))
        ? planReturn(aid, tree, spillFile)
        : planTree(aid, tree, root?.sample === true && !options.sample, spillFile);
      await linkTree(run, plan, holder, links);
      claimed.add(`${plan.rootId} ${top.lang}`);
      plans.push(plan);
    }
    return plans;
  }

  /** Saves the holders and creators that were made or changed for some units. Those units will publish the bare ones. */
  private async saveNames({ manager, provenance, holders, pool }: ArchivalRun): Promise<void> {
    const unsaved = holders.created.filter(({ version }) => version === 0);
    const revisions = unsaved.map((holder) => nextRevision(holder, 'draft'));
    await this.records.save(manager, { kind: 'institution', revisions }, provenance);
    for (const holder of unsaved) holder.version = 1;
    await this.records.save(manager, { kind: 'authority', revisions: pool.takeRevisions() }, provenance);
  }

  private async storeBatch(run: ArchivalRun, aids: FindingAid[], spillFile: SpillFile): Promise<void> {
    const keySets: KeySet[] = [];
    await this.saveUnits(run, revisionsOfPlans(run, await this.planAndLink(run, aids, spillFile), keySets));
    await this.descriptions.putKeys(run.manager, keySets);
  }

  private async planAndLink(run: ArchivalRun, aids: FindingAid[], spillFile: SpillFile): Promise<TreePlan[]> {
    const links: TreeLinks = { mentions: new Map() };
    const plans = await this.plan(run, aids, links, spillFile);
    await linkCreators([...links.mentions.values()], run.pool, this.lexicon);
    await this.saveNames(run);
    return plans;
  }

  private saveUnits(
    { manager, provenance }: ArchivalRun,
    revisions: Iterable<Revision<Description>>,
  ): Promise<void> {
    return this.records.save(manager, { kind: 'description', revisions }, provenance);
  }
}
