import { DependantsService, RosterService } from '@metroon/desk';
import {
  RECORD_KINDS,
  type Account,
  type ItemList,
  type KeptRecord,
  type PastImport,
  type UndoPreview,
  type UndoResult,
} from '@metroon/model';
import { HttpProblem, type Actor } from '@metroon/platform';
import {
  changesOf,
  provenanceOf,
  recordName,
  RecordStore,
  type AnyRecord,
  type Provenance,
} from '@metroon/store';
import { Injectable } from '@nestjs/common';
import { basename } from 'node:path';
import { DataSource, type EntityManager } from 'typeorm';
import { RunScopeService } from './run-scope.service';
import { RunRepository, type RunFilter } from './run.repository';
import { currentOf, planUndoing, removes, resultOf, revisionsOf, spareNeeded, type Plan } from './undo-plan';

const PAGE_SIZE = 20;
const FILES_NAMED = 3;

/** Only base names are shown, so that registrars do not learn the server's paths. */
const fileNames = (paths: string[]): string[] =>
  paths.slice(0, FILES_NAMED + 1).map((path, index) => (index < FILES_NAMED ? basename(path) : '…'));

@Injectable()
export class PastImportService {
  constructor(
    private readonly runs: RunRepository,
    private readonly records: RecordStore,
    private readonly roster: RosterService,
    private readonly runScope: RunScopeService,
    private readonly dependants: DependantsService,
    private readonly dataSource: DataSource,
  ) {}

  async list({ account }: Actor, cursor: number): Promise<ItemList<PastImport>> {
    const { total, items } = await this.runs.list(await this.filterOf(account), cursor, PAGE_SIZE);
    return {
      total,
      items: items.map((run) => ({ ...run, files: fileNames(run.files) })),
      next: cursor + PAGE_SIZE < total ? String(cursor + PAGE_SIZE) : null,
    };
  }

  async previewUndo({ account, lang }: Actor, id: number): Promise<UndoPreview> {
    const { manager } = this.dataSource;
    await this.assertListed(account, id);
    const changing = (await this.plan(id, manager)).filter(({ steps }) => steps.length > 0);
    await this.assertInScope(account, changing, currentOf, manager);
    const institutionIds = (action: 'remove' | 'withdraw'): string[] =>
      changing
        .filter(({ kind, steps }) => kind === 'institution' && steps.some((step) => step.action === action))
        .map((plan) => plan.id);
    const removed = changing.filter(removes).length;
    return {
      removed,
      restored: changing.length - removed,
      dependants: await this.dependants.find(lang, institutionIds('remove'), institutionIds('withdraw')),
    };
  }

  /** Undoes the whole import in one transaction, by writing new revisions. */
  async undo(actor: Actor, id: number): Promise<UndoResult> {
    const { account } = actor;
    await this.assertListed(account, id);
    return this.records.transaction(async (manager) => {
      const importRunId = await this.runs.createUndoing(manager, id);
      if (!importRunId) throw new HttpProblem(409, 'upkeep:errors.undone');
      const plans = await this.plan(id, manager);
      const changing = plans.filter(({ steps }) => steps.length > 0);
      const restored = changing.filter((plan) => !removes(plan));
      const kept = await this.keptOf(actor, plans, manager);

      await this.assertInScope(account, changing, currentOf, manager);
      await this.write(manager, changing, id, { ...provenanceOf(account, 'undo'), importRunId });
      await this.assertInScope(account, restored, resultOf, manager);
      await this.runs.forgetRows(manager, id);
      return { removed: changing.length - restored.length, restored: restored.length, kept };
    });
  }

  private async assertListed(account: Account, id: number): Promise<void> {
    if (!(await this.runs.isListed(undefined, id))) throw new HttpProblem(404, 'notFound');
    if (!(await this.runs.isListed(await this.filterOf(account), id)))
      throw new HttpProblem(403, 'forbidden');
  }

  private async plan(id: number, manager: EntityManager): Promise<Plan[]> {
    const plans = (await this.runs.getHistories(manager, id)).map((history) => planUndoing(history, id));
    const removedIds = plans.filter(removes).map((plan) => plan.id);
    spareNeeded(plans, await this.runs.findNeeded(manager, id, removedIds));
    return plans;
  }

  private async filterOf(account: Account): Promise<RunFilter | undefined> {
    if (account.role === 'admin') return undefined;
    const institutionIds = [
      ...(await this.roster.findIds(account)),
      ...(await this.roster.findIds(account, { removed: true })),
    ];
    return { author: account.email, institutionIds };
  }

  private async assertInScope(
    account: Account,
    plans: Plan[],
    recordOf: (plan: Plan) => AnyRecord,
    manager: EntityManager,
  ): Promise<void> {
    const versions = plans.map((plan) => ({ ...plan, record: recordOf(plan) }));
    if ((await this.runScope.findOutside(account, versions, manager)).length > 0)
      throw new HttpProblem(403, 'upkeep:errors.undoOutOfScope');
  }

  private async keptOf(
    { account, lang }: Actor,
    plans: Plan[],
    manager: EntityManager,
  ): Promise<KeptRecord[]> {
    const kept: KeptRecord[] = [];
    for (const plan of plans) {
      const { kind, id, kept: reason } = plan;
      if (!reason) continue;
      const outside = await this.runScope.findOutside(
        account,
        [{ kind, id, record: currentOf(plan) }],
        manager,
      );
      if (outside.length === 0) kept.push({ kind, id, name: recordName(resultOf(plan), lang), reason });
    }
    return kept;
  }

  private async write(
    manager: EntityManager,
    plans: Plan[],
    runId: number,
    provenance: Provenance,
  ): Promise<void> {
    for (const kind of RECORD_KINDS) {
      const series = plans.filter((plan) => plan.kind === kind).map((plan) => revisionsOf(plan, runId));
      // One save takes one revision of a record.
      for (const turn of [0, 1]) {
        const revisions = series.flatMap((steps) => steps[turn] ?? []);
        if (revisions.length > 0) await this.records.save(manager, changesOf(kind, revisions), provenance);
      }
    }
  }
}
