import { ProposalRepository } from '@metroon/desk';
import { AccountRepository, assertMay, ScopeService } from '@metroon/identity';
import { Locales } from '@metroon/locales';
import {
  sameValue,
  type HarvestRequest,
  type HarvestRunView,
  type ItemList,
  type SourceInput,
  type SourceView,
} from '@metroon/model';
import { HttpProblem, itemList, type Actor } from '@metroon/platform';
import { HarvestedRecordRepository, newId, recordName, RecordStore } from '@metroon/store';
import { Injectable } from '@nestjs/common';
import { DataSource, type EntityManager } from 'typeorm';
import { messageOf } from '../uploads/problem-rows';
import { HarvestJobService } from './harvest-job.service';
import type { HarvestRunEntity } from './harvest-run.entity';
import { HarvestRunRepository } from './harvest-run.repository';
import { isSameServer } from './remote/downloader';
import { SourceAccessService } from './source-access.service';
import { SourceKeysService } from './source-keys.service';
import type { SourceEntity } from './source.entity';
import { SourceRepository } from './source.repository';

/** What decides which records a run gets, and what becomes of them. */
const harvestInputsOf = ({
  accountId,
  settings: { name, schedule, ...rest },
}: Pick<SourceEntity, 'accountId' | 'settings'>): unknown => [accountId, rest];

@Injectable()
export class SourceService {
  constructor(
    private readonly sources: SourceRepository,
    private readonly access: SourceAccessService,
    private readonly keys: SourceKeysService,
    private readonly runs: HarvestRunRepository,
    private readonly harvested: HarvestedRecordRepository,
    private readonly jobs: HarvestJobService,
    private readonly proposals: ProposalRepository,
    private readonly accounts: AccountRepository,
    private readonly scopes: ScopeService,
    private readonly store: RecordStore,
    private readonly locales: Locales,
    private readonly dataSource: DataSource,
  ) {}

  async list(actor: Actor): Promise<ItemList<SourceView>> {
    const views = [];
    for (const source of await this.sources.getAll())
      if (await this.access.oversees(actor.account, source)) views.push(await this.view(actor, source, 1));
    return itemList(views);
  }

  async get(actor: Actor, id: string): Promise<SourceView> {
    return this.view(actor, await this.getOwn(actor, id));
  }

  /**
   * A source is harvested with the rights of whoever saved it last. It is harvested in full if it is new or
   * now covers other records.
   */
  async save(
    actor: Actor,
    id: string | undefined,
    { apiKey, ...settings }: SourceInput,
  ): Promise<SourceView> {
    const before = id === undefined ? undefined : await this.getOwn(actor, id);
    if (settings.institutionId) {
      await this.store.get('institution', settings.institutionId);
      assertMay(actor.account, 'oversee', await this.scopes.ofHolder(settings.institutionId));
    }
    const keptKey =
      before && isSameServer(new URL(before.settings.url), new URL(settings.url)) ? before.apiKey : null;
    const source = {
      id: id ?? newId(),
      accountId: actor.account.id,
      settings,
      apiKey: apiKey === undefined ? keptKey : this.keys.seal(apiKey),
    };
    await this.dataSource.transaction(async (manager) => {
      const startsAfresh = !before || !sameValue(harvestInputsOf(before), harvestInputsOf(source));
      if (startsAfresh) await this.resetProgress(manager, source.id);
      await this.sources.put(manager, source);
      if (startsAfresh || this.keys.open(source) !== this.keys.open(before))
        await this.jobs.start(manager, source.id);
    });
    return this.get(actor, source.id);
  }

  async run(actor: Actor, id: string, { everything }: HarvestRequest): Promise<SourceView> {
    await this.getOwn(actor, id);
    await this.dataSource.transaction(async (manager) => {
      if (everything) await this.resetProgress(manager, id);
      await this.jobs.start(manager, id);
    });
    return this.get(actor, id);
  }

  /** Stops harvesting a source. The records that came from it stay. */
  async remove(actor: Actor, id: string): Promise<void> {
    await this.getOwn(actor, id);
    await this.dataSource.transaction(async (manager) => {
      await this.runs.stop(manager, id);
      await this.sources.remove(manager, id);
      await this.proposals.remove(manager, await this.harvested.releaseHeld(manager, id));
    });
  }

  private async resetProgress(manager: EntityManager, id: string): Promise<void> {
    await this.runs.stop(manager, id);
    await this.sources.putMarks(manager, id, {});
    await this.harvested.forgetDigests(manager, id);
  }

  private async getOwn({ account }: Actor, id: string): Promise<SourceEntity> {
    const source = await this.sources.get(id);
    if (!source) throw new HttpProblem(404, 'notFound');
    if (!(await this.access.oversees(account, source))) throw new HttpProblem(403, 'forbidden');
    return source;
  }

  private async view(
    actor: Actor,
    { id, settings, apiKey, accountId, nextRunAt }: SourceEntity,
    runs?: number,
  ): Promise<SourceView> {
    const institution =
      settings.institutionId && (await this.store.get('institution', settings.institutionId));
    return {
      ...settings,
      id,
      hasApiKey: apiKey !== null,
      apiKeyLost: this.keys.open({ apiKey }) === undefined,
      institution: institution ? recordName(institution.record, actor.lang) : null,
      owner: (await this.accounts.get(accountId))?.email ?? '',
      nextRunAt: nextRunAt?.toISOString() ?? null,
      runs: (await this.runs.getLatest(id, runs)).map((run) => this.runView(actor, run)),
    };
  }

  private runView(
    { interfaceLang }: Actor,
    { id, state, startedAt, progress }: HarvestRunEntity,
  ): HarvestRunView {
    const translate = this.locales.translator(interfaceLang);
    const { counts, problems, reason, waitingUntil } = progress;
    const items = problems.items
      .toSorted((a, b) => a.severity.localeCompare(b.severity))
      .map((problem) => ({
        severity: problem.severity,
        place: problem.file,
        name: problem.name,
        message: messageOf(problem, translate),
      }));
    return {
      id,
      state,
      startedAt: startedAt.toISOString(),
      reason: reason ? translate(reason) : null,
      waitingUntil: (state === 'running' && waitingUntil) || null,
      counts,
      problems: { total: problems.total, items },
    };
  }
}
