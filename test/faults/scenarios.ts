import type { Random } from '../bench/data/random.ts';
import { catchWrite, type Moment } from './catch-write.ts';
import { Editors } from './editors.ts';
import { halfWritten } from './half-written.ts';
import type { ImportTrial } from './import-trial.ts';
import { freeze, postmasterOf, signal } from './processes.ts';
import { Site } from './site.ts';
import type { Stage } from './stage.ts';

/** Kills and freezes on one stage. Each resolves to false if the writes ended before one was caught. */
export class Scenarios {
  readonly faults: string[] = [];
  readonly longestMs = { refusal: 0, recovery: 0 };
  readonly site: Site;
  private readonly editors: Editors;
  private readonly stage: Stage;
  private readonly trial: ImportTrial;
  private readonly random: Random;
  private filesReported = 0;

  constructor(stage: Stage, trial: ImportTrial, random: Random, editing: Random) {
    [this.stage, this.trial, this.random] = [stage, trial, random];
    this.site = new Site(stage);
    this.editors = new Editors(this.site, editing);
  }

  get acknowledged() {
    return { edits: this.editors.acknowledged.length, files: this.filesReported };
  }

  async duringImport(victim: 'importer' | 'database'): Promise<boolean> {
    const { child, finished, moment, reported } = await this.trial.begin(this.random);
    const pid = await catchWrite(this.stage.url(), moment, victim === 'importer' ? child.pid : undefined);
    if (!pid) return false;
    if (victim === 'importer') child.kill('SIGKILL');
    else await this.killDatabase(pid);
    const { status, stderr } = await finished;
    if (status !== null && status !== 0 && !/^The connection to the database was lost.*\n$/.test(stderr))
      this.faults.push(`the importer did not explain its end: ${stderr}`);
    this.filesReported += reported();
    this.faults.push(...(await halfWritten(this.stage.url())), ...(await this.trial.check(reported())));
    return true;
  }

  async duringEdits(victim: 'server' | 'database' | 'freeze'): Promise<boolean> {
    const { editors, site, stage } = this;
    const [due, deadline] = [editors.acknowledged.length + this.random.int(3, 12), Date.now() + 60_000];
    const moment: Moment = {
      table: this.random.pick(['revision', 'record_key', 'search_entry']),
      isDue: () => editors.acknowledged.length >= due,
      isOver: () => Date.now() > deadline,
    };
    editors.begin(victim === 'server');
    const pid = await catchWrite(
      stage.url(),
      moment,
      victim === 'server' ? site.server.child.pid : undefined,
    );
    const ended = editors.end();
    if (!pid) throw new Error(`No write was caught. ${await editors.check(stage.url())}`);
    if (victim === 'server') {
      site.server.child.kill('SIGKILL');
      await site.server.finished;
      await site.start();
    } else await (victim === 'database' ? this.killDatabase(pid) : this.freezeDatabase());
    await ended;
    this.faults.push(...(await halfWritten(stage.url())), ...(await editors.check(stage.url())));
    if (victim !== 'server' && !(await site.runsJobs())) this.faults.push('no job runs');
    return true;
  }

  /** As a power cut does, or as the kernel does to one process when memory runs out. */
  private async killDatabase(backend: number): Promise<void> {
    const { cluster, restart } = this.stage;
    const extent = this.random.pick(['all', 'all', 'postmaster', 'backend']);
    signal(
      extent === 'all' ? freeze(cluster) : [extent === 'backend' ? backend : postmasterOf(cluster)],
      'SIGKILL',
    );
    if (extent === 'postmaster') signal([backend], 'SIGCONT');
    // Otherwise it may be back at any moment.
    await this.expectRefusals(restart && extent === 'all' ? [503] : [200, 503]);
    await this.recover(extent === 'backend' ? undefined : restart);
  }

  private async freezeDatabase(): Promise<void> {
    const pids = freeze(this.stage.cluster);
    await this.expectRefusals([503]);
    await this.recover(async () => signal(pids, 'SIGCONT'));
  }

  private async expectRefusals(statuses: number[]): Promise<void> {
    await this.time('refusal', async () => this.faults.push(...(await this.site.unexpected(statuses))));
  }

  private async recover(mend?: () => Promise<unknown>): Promise<void> {
    await this.time('recovery', () => Promise.resolve(mend?.()).then(() => this.site.recovered()));
  }

  private async time(name: 'refusal' | 'recovery', work: () => Promise<unknown>): Promise<void> {
    const began = performance.now();
    await work();
    this.longestMs[name] = Math.max(this.longestMs[name], performance.now() - began);
  }
}
